package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A right solution is accepted whatever the state of the machine and of the cache. */
@Tag("long")
class RightVerdictsTest extends EchoTestBase {
  /** Five busy processes share one core with the judge. Each ends by itself in any case. */
  private Result onABusyCore(Object... args) throws Exception {
    Machine.requireTool("taskset");
    String allowed =
        StringUtils.substringBetween(
            Files.readString(Path.of("/proc/self/status")), "Cpus_allowed_list:", "\n");
    List<String> onOneCore = List.of("taskset", "-c", allowed.strip().split("[-,]", 2)[0]);
    List<Process> busy = new ArrayList<>();
    try {
      while (busy.size() < 5) {
        ProcessBuilder loop =
            new ProcessBuilder("setsid", "sh", "-c", "ulimit -t 30; while :; do :; done");
        loop.command().addAll(0, onOneCore);
        busy.add(loop.start());
      }
      ProcessBuilder tool = process(List.of(), args);
      tool.command().addAll(0, onOneCore);
      return finish(tool);
    } finally {
      busy.forEach(Process::destroyForcibly);
    }
  }

  @Test
  void waitingForACoreIsNotTheProgramsTime() throws Exception {
    change("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    Path file = candidate("busy.c", spinning("n == 1 ? 800 : 0"));
    contest("judge", folder, file, "--tests=sample").is(0);
    onABusyCore("judge", folder, file, "--tests=least").is(0, ": AC");
  }

  @Test
  void aDamagedCacheIsBuiltAgain() throws IOException {
    Path cache = temp.resolve("cache");
    environment.put("CONTEST_CACHE", cache.toString());
    Path file = candidate("my.c", spinning("0"));
    for (String damaged : List.of("program", "most.ans", ".inventory", "saved-as", "SHA256SUMS")) {
      contest("judge", folder, file).is(0);
      List<Path> files =
          FileTrees.filesBelow(cache).stream().filter(one -> one.endsWith(damaged)).toList();
      assertThat(files).isNotEmpty();
      for (Path one : files) {
        Files.delete(one);
        Files.write(one, new byte[] {-1, -2});
        FileTrees.permit(one, "rwxr-xr-x");
      }
    }
    contest("judge", folder, file).is(0);
    for (Path one : FileTrees.filesBelow(cache.resolve("programs"))) {
      FileTrees.permit(one, "rw-r--r--");
    }
    contest("judge", folder, file).is(0);
  }

  @Test
  void anEditThatKeepsTheTestsStoresThemOnce() throws IOException {
    environment.put("CONTEST_CACHE", temp.resolve("cache").toString());
    Set<Object> inodes = new HashSet<>();
    Set<Path> paths = new HashSet<>();
    for (int edit = 0; edit < 3; edit++) {
      change("submissions/accepted/echo.sh", "read", "# edit\nread");
      Path input = Path.of(judged("my.sh", "cat").at("/tests/0/input").asText());
      paths.add(input);
      for (Path file : FileTrees.filesBelow(input.getParent())) {
        inodes.add(Files.getAttribute(file, "unix:ino"));
      }
    }
    assertThat(paths).hasSize(3);
    assertThat(inodes).as("the first input and answer").hasSize(2);
  }

  @Test
  void theOutputLimitFollowsTheAnswers() throws IOException {
    files(
        "=== submissions/accepted/echo.sh\nread n; echo $n; [ $n != 1 ] || yes 123456789 | head -n 1000000\n");
    contest("verify", folder).is(0, "echo is ready");
    assertThat(exported(folder, "icpc").resolve("problem.yaml")).content().contains("output: 20");
    assertThat(judged("flood.sh", "yes").get("message").asText())
        .isEqualTo("more than 8 MiB of output");
    change("problem.yaml", "memory_mib: 256", "memory_mib: 256, output_mib: 9");
    assertThat(judged("flood.sh", "yes").get("message").asText())
        .isEqualTo("more than 9 MiB of output");
  }

  @Test
  void anInputKeepsTheAnswerBesideIt() throws IOException {
    Path input = write(temp.resolve("mine/a.in"), "5\n");
    write(temp.resolve("mine/a.ans"), "6\r\n");
    Path file = candidate("my.sh", "cat");
    contest("judge", folder, file, "--input", input).is(3).reports("a.ans says '6'");

    folder = temp.resolve("set/double");
    files(
        DOUBLING
            + "=== problem.yaml\nname: Double\n=== .timelimit\n1\n=== data/secret/a.in\n5\n=== data/secret/a.ans\n5\n");
    Path stored = folder.resolve("data/secret/a.in");
    Path doubling = folder.resolve("submissions/accepted/right.sh");
    contest("judge", folder, file, "--input", stored).is(0);
    contest("check", folder, stored, stored).is(0);
    contest(
            "stress",
            folder,
            doubling,
            "--input",
            stored,
            "--shrink-time=0",
            "--out",
            temp.resolve("saved"))
        .is(1, "expected 5, found 10");
  }

  @Test
  void pythonRunsOnTheInterpreterThatHasItsPackages() throws Exception {
    Machine.requireTool("pypy3");
    Machine.requireTool("python3");
    Path venv = temp.resolve("venv");
    finish(new ProcessBuilder("python3", "-m", "venv", "--without-pip", venv.toString())).is(0);
    environment.put("PATH", venv.resolve("bin") + ":" + System.getenv("PATH"));
    String source =
        "def main():\n    import only_here\n    print(only_here.same(input()))\nmain()\n";
    assertThat(judged("my.py", source).get("verdict").asText()).isEqualTo("RTE");
    write(
        FileTrees.list(venv.resolve("lib")).get(0).resolve("site-packages/only_here.py"),
        "def same(x): return x\n");
    contest("judge", folder, candidate("my.py", source))
        .is(0)
        .reports("has no only_here, so it runs on python3");
    Path unused = candidate("debug.py", "if False: import only_here\nprint(input())\n");
    assertThat(contest("judge", folder, unused).is(0).err()).doesNotContain("runs on");
  }

  @Test
  void everyCommandUsesTheSameInferredLimit() throws IOException {
    Machine.requireLanguageOf("a.c");
    folder = temp.resolve("set/double");
    files("=== problem.yaml\nname: Echo\n=== data/secret/a.in\n5\n=== data/secret/a.ans\n5\n");
    write(folder.resolve("submissions/accepted/a.c"), spinning("300"));
    // The legacy version takes five times the slowest run, and rounds up to seconds.
    assertThat(contest("verify", folder, "--json").is(0).json().at("/0/timeLimitMs").asInt())
        .isEqualTo(2000);
    assertThat(contest("judge", folder, candidate("my.sh", "cat")).is(0).err())
        .doesNotContain("gives no time limit");
    contest("export", folder, "--format=icpc", "--time-scale=2", "--out", temp.resolve("slow"))
        .is(0);
    assertThat(temp.resolve("slow/problemdouble/domjudge-problem.ini")).hasContent("timelimit = 1");
    assertThat(exported(folder, "icpc").resolve("domjudge-problem.ini"))
        .hasContent("timelimit = 2");
  }
}

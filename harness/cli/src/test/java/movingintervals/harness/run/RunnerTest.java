package movingintervals.harness.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import movingintervals.harness.Machine;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.SandboxRequirement;
import movingintervals.harness.language.Source;
import movingintervals.harness.run.Execution.Stop;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class RunnerTest {
  private static final RunLimits ROOMY = RunLimits.of(20_000, 256 << 10);

  @TempDir private Path temp;
  private Workspace workspace;

  @BeforeEach
  void open() throws IOException {
    workspace = new Workspace(temp.resolve("cache"));
  }

  @AfterEach
  void close() throws IOException {
    workspace.close();
  }

  private Execution shell(Runner runner, String script, RunLimits limits) throws IOException {
    Command command = new Command(List.of("/bin/sh", "-c", script), temp, false, List.of());
    return runner.run(command, Data.of("in\n"), limits);
  }

  @Test
  void aSmallProgramDoesNotInheritTheHarnessesMemory() throws IOException {
    Runner runner = Runner.create(workspace, Machine.TOOLS);
    Machine.require(runner.isExact(), "Linux");
    byte[] ballast = new byte[200 << 20];
    Arrays.fill(ballast, (byte) 1);
    assertThat(shell(runner, ":", ROOMY).peakKiB()).isBetween(100L, ballast.length / 1024L / 20);
  }

  @Test
  void theHarnessesOwnHelperIsNeverTakenForPartOfTheProgram() throws Exception {
    Runner runner = Runner.create(workspace, Machine.TOOLS);
    Machine.require(runner.isExact(), "Linux");
    Command command = new Command(List.of("sleep", "20"), temp, false, List.of());
    FutureTask<SupervisedProcess> start =
        new FutureTask<>(
            () -> runner.start(command, Path.of("/dev/null"), ROOMY, workspace.newFolder()));
    // When this thread ends, the helper that it started moves in among the program's orphans.
    new Thread(start).start();
    try (SupervisedProcess process = start.get()) {
      assertThat(process.awaitExit(500)).isFalse();
      assertThat(process.sample().tasks()).isEqualTo(1);
    }
  }

  @Test
  void thePortableMethodRunsAndStopsPrograms() throws IOException {
    Machine.requireTool("ps");
    Runner runner = Runner.approximate(workspace, Machine.TOOLS);
    Execution ended = shell(runner, "cat; echo oops >&2; exit 7", ROOMY);
    assertThat(List.of(ended.stdout(), ended.stderr(), ended.ending()))
        .containsExactly("in\n", "oops\n", "exit code 7");
    Execution spun = shell(runner, "while :; do :; done", new RunLimits(200, 20_000, 256 << 10));
    assertThat(spun.stop()).isEqualTo(Stop.CPU);
    assertThat(spun.cpuMs()).isGreaterThan(200);
    assertThat(shell(runner, "sleep 20", new RunLimits(200, 200, 256 << 10)).stop())
        .isEqualTo(Stop.WALL);
    String hog = "x=$(head -c 40000000 /dev/zero | tr '\\0' a); sleep 20";
    assertThat(shell(runner, hog, RunLimits.of(20_000, 20 << 10)).stop()).isEqualTo(Stop.MEMORY);
  }

  @Test
  void tooManyProcessesAreStoppedEvenWithoutASandbox() throws IOException {
    String bounded = "for i in $(seq " + (RunLimits.TASKS + 20) + "); do sleep 20 & done; wait";
    assertThat(shell(Runner.create(workspace, Machine.TOOLS), bounded, ROOMY).stop())
        .isEqualTo(Stop.TASKS);
  }

  @Test
  void compilationHasLimitsOfItsOwn() throws IOException {
    Machine.requireTool("gcc");
    Languages languages = new Languages(Optional.empty(), Machine.TOOLS);
    Runner runner = Runner.create(workspace, Machine.TOOLS);
    Source endless =
        new Source(Files.writeString(temp.resolve("a.c"), "#include \"/dev/zero\"\n"), languages);
    SandboxRequirement sandboxRequirement =
        new SandboxRequirement(
            new Sandbox(runner, Sandbox.State.SWITCHED_OFF, ""), temp, event -> {});
    assertThat(
            new Compiler(workspace, languages, runner, sandboxRequirement, ROOMY, event -> {})
                .compile(endless))
        .isInstanceOfSatisfying(
            Build.Failed.class,
            failed -> assertThat(failed.messages()).contains("compilation took more than 256 MiB"));
  }

  @ParameterizedTest
  @EnumSource
  void privateFoldersInsideVisibleOnesAreHidden(Sandbox.Mechanism mechanism) throws IOException {
    Path toolchain = temp.toRealPath();
    Path home = Files.createDirectories(toolchain.resolve("home"));
    Path nested = Files.createDirectories(home.resolve("sdk"));
    Files.writeString(toolchain.resolve("a"), "outer ");
    Files.writeString(home.resolve("a"), "private ");
    Files.writeString(nested.resolve("a"), "nested ");
    for (Path path : List.of(toolchain, nested, toolchain.resolve("a"), nested.resolve("a"))) {
      FileTrees.permit(path, "rwxr-xr-x");
    }
    Sandbox sandbox =
        Sandbox.probe(
            Runner.create(workspace, Machine.TOOLS),
            Machine.TOOLS,
            List.of(home),
            List.of(mechanism));
    Machine.require(sandbox.works(), "a sandbox");
    List<String> cat = List.of("cat", toolchain + "/a", home + "/a", nested + "/a");
    Command command = new Command(cat, nested, false, List.of(toolchain, nested));
    assertThat(sandbox.runner().run(command, Data.EMPTY, ROOMY).stdout())
        .isEqualTo("outer nested ");
  }

  /** That version has no rules for signals or for emptying a file, so the filter has to do it. */
  @Test
  void theFirstVersionOfLandlockIsEnough() throws Exception {
    Machine.requireSandbox(Sandbox.Mechanism.LANDLOCK);
    Machine.require(Tools.SYSTEM.find("python3").isPresent(), "the system's python3");
    Path folder = Files.createDirectory(temp.resolve("program"));
    Path readable = Files.writeString(folder.resolve("data"), "kept");
    Process other = new ProcessBuilder("sleep", "60").start();
    String script =
        """
        import os, signal, subprocess, sys
        def attempt(name, action):
            try:
                action()
                print(name)
            except OSError:
                pass
        path, other = sys.argv[1], int(sys.argv[2])
        attempt("read", lambda: open(path).read())
        attempt("truncate", lambda: os.truncate(path, 0))
        attempt("empty", lambda: os.open(path, os.O_RDONLY | os.O_TRUNC))
        attempt("signal-other", lambda: os.kill(other, signal.SIGURG))
        attempt("signal-child", subprocess.Popen(["sleep", "20"]).kill)
        attempt("leave", lambda: subprocess.run("true", start_new_session=True))
        """;
    try {
      Runner runner =
          Runner.create(workspace, Machine.TOOLS).with(new Landlock(new FileView(List.of()), 1));
      List<String> words =
          List.of("python3", "-c", script, readable.toString(), Long.toString(other.pid()));
      Execution run = runner.run(new Command(words, folder, false, List.of()), Data.EMPTY, ROOMY);
      assertThat(run.stdout()).as(run.stderr()).isEqualTo("read\nsignal-child\n");
      assertThat(readable).hasContent("kept");
    } finally {
      other.destroy();
    }
  }
}

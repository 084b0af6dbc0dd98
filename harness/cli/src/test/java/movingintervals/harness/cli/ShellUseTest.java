package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import movingintervals.harness.Machine;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;

/** Help, completion and what else an installed copy needs. */
class ShellUseTest extends DocumentTestBase {
  @Test
  void everyCommandHasHelpWithAnExample() {
    for (String name : Commands.NAMES) {
      assertThat(contest(name, "--help").is(0).out()).containsPattern("Example:.*contest " + name);
    }
  }

  @Test
  void bashCompletesCommandsProblemsAndFormats() throws Exception {
    Machine.requireTool("bash");
    write(home.resolve("problems/t$(echo)/problem.yaml"), "");
    write(temp.resolve("script"), contest("completion").is(0).out());
    assertThat(completions("ver")).containsExactly("verify");
    assertThat(completions("verify t")).containsExactly("toy");
    assertThat(completions("verify --no")).containsExactly("--no-skip");
    assertThat(completions("export --format ic")).containsExactly("icpc", "icpc-2025");
  }

  private List<String> completions(String typed) throws Exception {
    String ask =
        "source ./script; COMP_LINE=\"contest $1\"; COMP_WORDS=($COMP_LINE);"
            + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_contest; echo ${COMPREPLY[@]}";
    return List.of(run(temp, "", "bash", "-c", ask, "bash", typed).out().strip().split(" "));
  }

  @Test
  void plainArgumentsMeanTheSameWithoutTheParser() {
    Path input = problem.resolve("samples/1.in");
    Path answer = problem.resolve("samples/1.ans");
    for (List<?> call :
        List.of(
            List.of("solve", "toy", input),
            List.of("solve", "toy", input, input),
            List.of("solve", "nothing"),
            List.of("validate", "toy", input, answer, "-"),
            List.of("check", "toy", input),
            List.of("check", "toy", input, answer),
            List.of("check", "toy", input, input, answer),
            List.of("check", "toy", input, answer, answer, answer))) {
      Object[] parsed = ArrayUtils.add(call.toArray(), "--problems=" + problem.getParent());
      assertThat(contest(call.toArray())).as(call.toString()).isEqualTo(contest(parsed));
    }
  }

  @Test
  void withoutAHomeTheCacheIsAPrivateTemporaryFolder() throws IOException {
    Path scratch = Files.createDirectory(temp.resolve("scratch"));
    environment.remove("CONTEST_CACHE");
    environment.put("TMPDIR", scratch.toString());
    contest("verify", "--update-digests").is(0);
    contest("verify").is(0);
    List<Path> made = FileTrees.list(scratch);
    assertThat(made).hasSize(1);
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(made.get(0))))
        .isEqualTo("rwx------");
  }
}

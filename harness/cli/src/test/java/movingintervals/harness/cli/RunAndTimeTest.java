package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("long")
class RunAndTimeTest extends TemplateTestBase {
  private static final String SUM = "input()\nprint(sum(map(int, input().split())))\n";

  @BeforeEach
  void start() {
    start("plain", "python");
  }

  private static String spinning(double seconds) {
    return "import time\nwhile time.process_time() < " + seconds + ": pass\n" + SUM;
  }

  @Test
  void runShowsEverythingAndSavesWhatItCuts() throws IOException {
    Path noisy =
        candidate(
            "noisy.py",
            "import sys\nprint(5)\nfor i in range(50000): print(i); print('note', i, file=sys.stderr)\n");

    contest("run", "mine", noisy)
        .is(
            1,
            "input\n  3\n  4 -1 2",
            "  5\n  0\n  ^ the first difference, on line 2",
            "note 0",
            "all of it is in",
            " on sample/1");
    JsonNode shown = contest("run", "mine", noisy, "--json").is(1).json();
    assertThat(shown.get("output").asText()).hasLineCount(50_001);
    assertThat(shown.get("stderr").asText()).hasLineCount(50_000);
    assertThat(shown.get("answer").asText()).isEqualTo("5\n");
    assertThat(
            Path.of(
                contest("judge", "mine", noisy, "--json")
                    .is(1)
                    .json()
                    .at("/0/tests/0/output")
                    .asText()))
        .hasContent(shown.get("output").asText());
  }

  @Test
  void runTakesAnOwnInputAndSaysWhatItCannotFind() throws IOException {
    stdin = "2\r\n20 22\r\n".getBytes(UTF_8);
    contest("run", "mine", "total.py", "--input", "-").is(0, "output\n  42");

    contest("run", "mine", "total.py", "small-*").is(2).reports("could be secret/small-1");
    contest("run", "mine", "gone.py").is(2).reports("gone.py: no such file");
    assertThat(
            contest("run", "mine", candidate("a.py", "print("), "--json")
                .is(1)
                .json()
                .get("verdict")
                .asText())
        .isEqualTo("CE");
    submission("wrong_answer/total.py", "print(0)");
    contest("run", "mine", "total.py").is(2).reports("accepted/total.py or wrong_answer/total.py");
    contest("run", "mine", "accepted/total.py").is(0);
  }

  @Test
  void timeMeasuresPastTheLimitAndWritesOnlyTheLimit() throws IOException {
    write(problem.resolve("tests.yaml"), "format: 1\ntests: [{file: manual/*.in}]\n");
    edit("problem.yaml", "limits: {time_ms: 2000,", "# time_ms: 7\nlimits: {time_ms: 300,");
    submission("accepted/steady.py", spinning(0.6));
    submission("time_limit_exceeded/slow.py", spinning(1.5));
    String before = Files.readString(problem.resolve("problem.yaml"));

    JsonNode none =
        contest("time", "mine", "--write", "--json")
            .is(1)
            .reports("no limit fits", "steady.py", "slow.py")
            .json()
            .get(0);
    assertThat(none.get("proposedMs").isNull()).isTrue();
    assertThat(problem.resolve("problem.yaml")).hasContent(before);

    submission("time_limit_exceeded/slow.py", "while True: pass\n");
    contest("time", "mine", "--write")
        .is(0, "proposed limit 2000 ms", "slowest in each language: Python", "xxx>");
    assertThat(problem.resolve("problem.yaml")).hasContent(before.replace("300", "2000"));
    assertThat(contest("time", "mine", "--json").is(0).json().findValuesAsText("reused"))
        .containsExactly("true", "true", "true");

    submission("accepted/steady.py", "print(0)\n");
    contest("time", "mine").is(1, "steady.py gets WA on sample/1");
    submission("accepted/steady.py", "print(\n");
    contest("time", "mine").is(1, "steady.py does not compile");
  }
}

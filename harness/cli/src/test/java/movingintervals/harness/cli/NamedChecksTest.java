package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each test breaks one program of a sound problem, and names the check that has to notice. */
@Tag("long")
class NamedChecksTest extends ProgramTestBase {
  private static final String CHECKER =
      """
      import sys
      output, answer = (open(name, "rb").read().split() for name in sys.argv[2:4])
      sys.exit(0 if CONDITION else 1)
      """;

  private void failsOnly(String check, String message) throws IOException {
    JsonNode checks = contest("verify", problem, "--json").is(1, message).json().at("/0/checks");
    assertThat(checks)
        .filteredOn(one -> one.get("state").asText().equals("failed") && !one.get("ok").asBoolean())
        .extracting(one -> one.get("name").asText())
        .containsExactly(check);
  }

  @Test
  void aGeneratorThatIgnoresItsSeed() throws IOException {
    edit("gen.py", "int(sys.argv[1])", "1");
    failsOnly("generator-seed", "gen.py ignores its seed");
  }

  @Test
  void aGeneratorThatReadsTheClock() throws IOException {
    file("clock.py", "import time\nn = 5 + int(time.time()) % 900\nprint(n)\nprint(*[7] * n)\n");
    edit("tests.yaml", "generator: gen.py, args: \"{seed} 5 999\"", "generator: clock.py");
    failsOnly("generator-repeatable", "clock.py is not repeatable");
  }

  @Test
  void aValidatorThatStopsReadingEarly() throws IOException {
    edit("validate.py", "len(lines) == 3 and lines[2] == b\"\" and ", "");
    failsOnly(
        "validator-strict",
        "accepts damaged copies of sample/1, with a line of control characters after it");
  }

  @Test
  void aValidatorThatTakesAnySpacingDrawsAWarning() throws IOException {
    file(
        "validate.py",
        "import sys\nn, *all = map(int, sys.stdin.read().split())\nassert 1 <= n <= 1000 and all == [7] * n\n");
    verify()
        .is(0)
        .reports("two spaces in a row", "no final line end", "write {{n.min}} and {{n.max}}");
  }

  @Test
  void aBoundThatNoTestReaches() throws IOException {
    edit("tests.yaml", "{n.max} {n.max}", "3 3");
    failsOnly("bounds", "no test reaches the bound n = 1000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      all(a == b for a, b in zip(output, answer)) | accepts junk on sample/1 and secret/least: an empty output
      int(output[0]) == int(answer[0])            | crashes or fails on junk (an empty output)
      """)
  void aCheckerThatCannotTakeJunk(String condition, String message) throws IOException {
    declare("checker: check.py");
    file("check.py", CHECKER.replace("CONDITION", condition));
    failsOnly("checker-robust", message);
  }

  @Test
  void digestsAreComparedOnceTheyAreRecorded() throws IOException {
    contest("verify", problem, "--update-digests").is(0);
    edit("tests.yaml", "{seed} 5 999", "{seed} 2 3");
    failsOnly("digests", "the digest has changed for secret/any");
  }
}

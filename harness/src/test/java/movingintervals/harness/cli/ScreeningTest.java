package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The warm JVM of verify must save processes, and change no verdict. */
class ScreeningTest extends CommandTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "PE  | System.out.println(0);",
        "RTE | System.exit(1);",
        "RTE | throw new IllegalStateException();",
        "MLE | System.err.print(new long[40 << 20].length);",
        "TLE | Thread.sleep(60_000);",
        "OLE | System.out.print(\" \".repeat(9 << 20));"
      })
  void aFaultAfterTheRightAnswerToASmallTest(String verdict, String fault) throws IOException {
    edit("problem.yaml", "time_ms: 5000", "time_ms: 1000");
    submission("accepted/Other.java", java(READ_N + PRINT_HALF + "if (n == 9) {" + fault + "}"));
    contest("verify", "--update-digests").is(1, "Other.java", verdict + " on secret/most");
  }

  @Test
  void smallTestsRunWarmUnlessAllIsGiven() throws IOException {
    plan("{name: middle, purpose: p, generator: any, args: {n: 5}}");
    Path log = temp.resolve("runs");
    String signIn =
        "try (var log = new java.io.FileWriter(\""
            + log
            + "\", true)) {"
            + "if (System.getProperty(\"sun.java.command\").equals(\"Main\")) log.write(n + \"\\n\"); }";
    String dawdle = "if (n == 5) Thread.sleep(700);";
    submission("accepted/Other.java", java(READ_N + signIn + dawdle + PRINT_HALF));

    // A process of its own for the first test, and for the slowest.
    contest("verify", "--update-digests", "--sandbox=off").is(0);
    assertThat(Files.readAllLines(log)).containsExactlyInAnyOrder("4", "5");
    Files.delete(log);
    contest("verify", "--all", "--sandbox=off").is(0);
    assertThat(Files.readAllLines(log)).containsExactlyInAnyOrder("4", "1", "9", "5");
  }
}

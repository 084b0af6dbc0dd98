package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import movingintervals.harness.Machine;
import movingintervals.harness.problem.Grade;
import org.junit.jupiter.api.BeforeEach;

/**
 * Packages of other formats, written out in a test. Their programs are mostly shell, which starts
 * fast.
 */
abstract class PackageTestBase extends CommandTestBase {
  /** The problem is to double a number from 1 to 99. */
  static final String DOUBLING =
      """
      === input_validators/range.sh
      read n; [ "$n" -ge 1 ] && [ "$n" -le "${1:-99}" ] && exit 42
      echo "out of range" >&2; exit 43
      === submissions/accepted/right.sh
      read n; echo $((2 * n))
      """;

  private static final Pattern FILE = Pattern.compile("(?ms)^=== (\\S+)\n(.*?)(?=^=== |\\z)");

  Path folder;

  @BeforeEach
  void choosePlace() throws Exception {
    Machine.requireTool("bash");
    Machine.requireSandbox();
    folder = temp.resolve("set/double");
  }

  /** Writes each file of a text in which a line "=== PATH" opens it. */
  void files(String text) throws IOException {
    writeFiles(folder, text);
  }

  static void writeFiles(Path folder, String text) throws IOException {
    for (MatchResult file : FILE.matcher(text).results().toList()) {
      write(folder.resolve(file.group(1)), file.group(2));
    }
  }

  /** Stores a test for each number, named after it. */
  void tests(String group, int... numbers) throws IOException {
    for (int n : numbers) {
      write(folder.resolve("data/" + group + "/" + n + ".in"), n + "\n");
      write(folder.resolve("data/" + group + "/" + n + ".ans"), 2 * n + "\n");
    }
  }

  /** A solution that is right but for the numbers that match, on which it runs the command. */
  static String failingOn(String numbers, String command) {
    return "read n; case $n in " + numbers + ") " + command + " ;; *) echo $((2 * n)) ;; esac\n";
  }

  void wrongOn(String submission, String numbers) throws IOException {
    write(folder.resolve(submission), failingOn(numbers, "echo 0"));
  }

  void change(String file, String from, String to) throws IOException {
    String text = Files.readString(folder.resolve(file));
    assertThat(text).contains(from);
    write(folder.resolve(file), text.replace(from, to));
  }

  /** Each submission's verdict, with its score if it has one, by the stem of its file. */
  Map<String, String> outcomes(Path problem, int exitCode) throws IOException {
    Map<String, String> outcomes = new TreeMap<>();
    for (JsonNode row :
        contest("verify", problem, "--json").is(exitCode).json().get(0).get("submissions")) {
      outcomes.put(row.get("file").asText().replaceAll(".*/|\\..*", ""), outcomeOf(row));
    }
    return outcomes;
  }

  static String outcomeOf(JsonNode row) {
    return row.get("verdict").asText()
        + (row.has("score") ? " " + Grade.rounded(row.get("score").asDouble()) : "");
  }

  JsonNode judged(String file, String source) throws IOException {
    Result result = contest("judge", folder, candidate(file, source), "--json");
    assertThat(result.exitCode()).as(result.err()).isLessThan(2);
    return result.json().get(0);
  }

  Path exported(Path from, String format) {
    Path out = temp.resolve("out-" + format);
    return Path.of(
        contest("export", from, "--format", format, "--out", out)
            .is(0)
            .out()
            .lines()
            .findFirst()
            .orElseThrow());
  }
}

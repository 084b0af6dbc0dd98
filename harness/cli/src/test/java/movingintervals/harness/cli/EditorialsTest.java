package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import movingintervals.harness.Machine;
import movingintervals.harness.ShippedProblems;
import movingintervals.harness.document.MarkdownText;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the editorials of the package's own problems to what they claim. */
@Tag("long")
class EditorialsTest extends CommandTestBase {
  static List<String> problemsOfThePaper() {
    return ShippedProblems.OF_THE_PAPER;
  }

  static List<Arguments> counterexamples() throws IOException {
    List<Arguments> all = new ArrayList<>();
    for (String name : ShippedProblems.OF_THE_PAPER) {
      MarkdownText.editorialOf(ShippedProblems.open(name), "en").stream()
          .flatMap(editorial -> editorial.counterexamples().stream())
          .forEach(one -> all.add(Arguments.of(name, one.submission(), one.example().input())));
    }
    return all;
  }

  @ParameterizedTest
  @MethodSource("problemsOfThePaper")
  void anEditorialHasCounterexamplesAndNamesNoFileOrTestOfTheJury(String name) throws IOException {
    Problem real = ShippedProblems.open(name);
    assertThat(MarkdownText.editorialOf(real, "en").orElseThrow().counterexamples()).isNotEmpty();
    String text = Files.readString(real.folder().resolve("editorial.md"));
    for (Submission submission : real.readSubmissions()) {
      assertThat(text).doesNotContain("`" + FileTrees.name(submission.file()).split("\\.")[0]);
    }
    Pattern.compile("- name: (\\S+)")
        .matcher(Files.readString(real.folder().resolve("tests.yaml")))
        .results()
        .forEach(test -> assertThat(text).doesNotContain("`" + test.group(1) + "`"));
  }

  @ParameterizedTest(name = "{0} {1}")
  @MethodSource("counterexamples")
  void everyCounterexampleBreaksItsSubmission(String name, String file, String input)
      throws IOException {
    Machine.requireLanguageOf(file);
    home = Machine.CHECKOUT;
    Submission submission =
        ShippedProblems.open(name).readSubmissions().stream()
            .filter(one -> one.name().equals(file))
            .findAny()
            .orElseThrow();
    Path saved = write(temp.resolve("input"), input);
    JsonNode judged =
        contest("judge", name, submission.file(), "--input", saved, "--json").is(1).json();
    assertThat(judged.get(0).get("verdict").asText()).isEqualTo(submission.expected().name());
  }
}

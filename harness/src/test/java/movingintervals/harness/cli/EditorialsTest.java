package movingintervals.harness.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.Machine;
import movingintervals.harness.document.Counterexample;
import movingintervals.harness.document.Prose;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Problems;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.FileTrees;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the editorials of the package's own problems to what they claim. */
class EditorialsTest extends CommandTestBase {
  static Stream<String> problems() throws IOException {
    return FileTrees.list(Machine.CHECKOUT.resolve("problems")).stream().map(FileTrees::name);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void everyWrongTurnIsNamedAndEveryCounterexampleBreaksItsOwn(String name) throws IOException {
    Machine.requireTool("g++");
    home = Machine.CHECKOUT;
    Problem real = new Problems(home.resolve("problems")).get(name);
    List<Counterexample> shown = Prose.editorialOf(real).orElseThrow().counterexamples();
    assertThat(shown).isNotEmpty();
    String text = Files.readString(real.folder().resolve("editorial.md"));
    for (Submission submission : real.readSubmissions()) {
      if (submission.expected() != Verdict.AC) {
        assertThat(text).contains(FileTrees.name(submission.file()).split("\\.")[0]);
      }
      for (Counterexample one : shown) {
        if (one.submission().equals(submission.name())) {
          Path input = write(temp.resolve("input"), one.example().input());
          JsonNode judged =
              contest("judge", name, submission.file(), "--input", input, "--json").is(1).json();
          assertThat(judged.get(0).get("verdict").asText()).isEqualTo(submission.expected().name());
        }
      }
    }
  }
}

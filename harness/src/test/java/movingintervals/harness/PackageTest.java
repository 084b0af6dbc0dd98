package movingintervals.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import movingintervals.generators.Family;
import movingintervals.generators.Parameters;
import movingintervals.generators.Seed;
import movingintervals.generators.UnsuitableArguments;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Problems;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the package's own problems, with their Java submissions, to the brute force. */
class PackageTest {
  private static final Seed SEED = new Seed("agreement");

  @TempDir private Path temp;

  static Stream<Named<Problem>> problems() throws IOException {
    return new Problems(Machine.CHECKOUT.resolve("problems"))
        .select(List.of()).stream().map(problem -> Named.of(problem.name(), problem));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void rightSolutionsAgreeWithTheLibraryAndTheBruteForce(Problem problem) throws Exception {
    List<String> inputs = new ArrayList<>(validTinyInputs(problem));
    assertThat(inputs).hasSizeGreaterThan(1_000);
    inputs.addAll(randomInputs(problem, 10, 40, 5_000));
    inputs.addAll(randomInputs(problem, 10, 1_000_000_000, 3_000));
    List<String> answers = inputs.stream().map(problem.solver()::answer).toList();
    for (int i = 0; i < inputs.size(); i++) {
      assertEquals(problem.solver().bruteForce(inputs.get(i)).orElseThrow(), answers.get(i));
    }
    List<String> larger = randomInputs(problem, 400, 1_000_000_000, 1_000);
    for (Submission submission : javaSubmissions(problem, Verdict.AC, Verdict.TLE)) {
      InProcessJava program = compile(submission);
      for (int i = 0; i < inputs.size(); i++) {
        assertEquals(answers.get(i), program.run(inputs.get(i)), submission.name() + inputs.get(i));
      }
      for (String input : submission.expected() == Verdict.AC ? larger : List.<String>of()) {
        assertEquals(problem.solver().answer(input), program.run(input), submission.name() + input);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void failingSolutionsPassTheSample(Problem problem) throws Exception {
    Path samples = problem.folder().resolve("samples");
    for (Submission submission : javaSubmissions(problem, Verdict.WA, Verdict.MLE, Verdict.RTE)) {
      assertThat(compile(submission).run(Files.readString(samples.resolve("1.in"))))
          .as(submission.name())
          .isEqualTo(Files.readString(samples.resolve("1.ans")));
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theStatementGivesTheBoundsOfTheManifest(Problem problem) throws IOException {
    String statement =
        Files.readString(problem.folder().resolve("statement.md"))
            .replace("\\ell", "l")
            .replace("_i", "");
    problem
        .bounds()
        .ranges()
        .forEach(
            (name, range) ->
                assertThat(statement)
                    .contains("$" + range.min() + " \\le " + name + " \\le " + range.max() + "$"));
  }

  private InProcessJava compile(Submission submission) throws Exception {
    return new InProcessJava(submission.file(), Files.createTempDirectory(temp, "classes"));
  }

  private static List<Submission> javaSubmissions(Problem problem, Verdict... verdicts)
      throws IOException {
    List<Submission> found =
        problem.readSubmissions().stream()
            .filter(
                one -> one.name().endsWith(".java") && List.of(verdicts).contains(one.expected()))
            .toList();
    assertThat(found).hasSizeGreaterThanOrEqualTo(verdicts.length);
    return found;
  }

  private static List<String> validTinyInputs(Problem problem) {
    return problem.generators().everyInputOfSize(3).filter(problem::accepts).toList();
  }

  private static List<String> randomInputs(Problem problem, int n, long size, int count) {
    Range positive = new Range(1, size);
    Bounds bounds =
        new Bounds(
            Map.of(
                "n", new Range(1, n), "l", positive, "b", positive, "x", new Range(-size, size)));
    List<Family> families = List.copyOf(new TreeMap<>(problem.generators().families()).values());
    List<String> inputs = new ArrayList<>();
    for (int round = 0; inputs.size() < count; round++) {
      try {
        Parameters parameters = new Parameters(Map.of(), bounds, SEED.stream("round " + round));
        inputs.add(families.get(round % families.size()).generate(parameters).input());
      } catch (UnsuitableArguments e) {
        assertThat(round).as("draws, most of which should succeed").isLessThan(2 * count);
      }
    }
    return inputs;
  }
}

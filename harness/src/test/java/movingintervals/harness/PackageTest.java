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
import movingintervals.harness.document.Statement;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Problems;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.validators.Bounds;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import ru.ifmo.testlib.Outcome;

/** Holds the paper's problems, with their Java submissions, to the brute force. */
class PackageTest {
  private static final Seed SEED = new Seed("agreement");

  @TempDir private Path temp;

  static Stream<Named<Problem>> problems() throws IOException {
    return new Problems(ShippedProblems.FOLDER)
        .select(ShippedProblems.OF_THE_PAPER).stream()
            .map(problem -> Named.of(problem.name(), problem));
  }

  @ParameterizedTest
  @MethodSource("problems")
  void rightSolutionsAgreeWithTheLibraryAndTheBruteForce(Problem problem) throws Exception {
    List<String> inputs = new ArrayList<>(validTinyInputs(problem));
    assertThat(inputs).hasSizeGreaterThan(1_000);
    inputs.addAll(randomInputs(problem, "dense", 4_000));
    inputs.addAll(randomInputs(problem, "wide", 3_000));
    int small = inputs.size();
    inputs.addAll(randomInputs(problem, "medium", 300));
    List<String> answers = inputs.stream().map(problem.solver()::answer).toList();
    for (int i = 0; i < small; i++) {
      assertRight(
          problem,
          inputs.get(i),
          problem.solver().bruteForce(inputs.get(i)).orElseThrow(),
          answers.get(i),
          "the brute force");
    }
    for (Submission submission : javaSubmissions(problem, Verdict.AC, Verdict.TLE)) {
      InProcessJava program = compile(submission);
      for (int i = 0; i < (submission.expected() == Verdict.AC ? inputs.size() : small); i++) {
        assertRight(
            problem, inputs.get(i), program.run(inputs.get(i)), answers.get(i), submission.name());
      }
    }
  }

  private static void assertRight(
      Problem problem, String input, String output, String answer, String author) {
    Outcome outcome = problem.check(input, output, answer);
    assertEquals(
        Outcome.Type.OK,
        outcome.getType(),
        () -> author + ": " + outcome.getComment() + "\n" + input);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void failingSolutionsPassTheSample(Problem problem) throws Exception {
    Path samples = problem.folder().resolve("samples");
    for (Submission submission : javaSubmissions(problem, Verdict.WA, Verdict.MLE, Verdict.RTE)) {
      String input = Files.readString(samples.resolve("1.in"));
      assertRight(
          problem,
          input,
          compile(submission).run(input),
          Files.readString(samples.resolve("1.ans")),
          submission.name());
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void theStatementTakesEveryBoundFromTheManifest(Problem problem) throws IOException {
    String source = Files.readString(problem.folder().resolve("statement.md"));
    problem
        .bounds()
        .ranges()
        .keySet()
        .forEach(
            name -> assertThat(source).contains("{{" + name + ".min}}", "{{" + name + ".max}}"));
    assertThat(Statement.of(problem).samples().get(0).picture()).isPresent();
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

  private static List<String> randomInputs(Problem problem, String scaleName, int count) {
    Bounds bounds =
        problem.generators().scales(problem.bounds()).stream()
            .filter(scale -> scale.name().equals(scaleName))
            .findAny()
            .orElseThrow()
            .bounds();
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

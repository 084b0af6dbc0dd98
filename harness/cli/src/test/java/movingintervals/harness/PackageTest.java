package movingintervals.harness;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.document.Statement;
import movingintervals.harness.jury.inprocess.Families;
import movingintervals.harness.language.SandboxRequirement;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the paper's problems, with their Java submissions, to the brute force. */
class PackageTest {
  private static final TestSeed SEED = new TestSeed("agreement");

  @TempDir private Path temp;

  static Stream<Named<Problem>> problems() throws IOException {
    return Failable.stream(ShippedProblems.OF_THE_PAPER)
        .map(name -> Named.of(name, ShippedProblems.open(name)))
        .stream();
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
    List<String> answers =
        Failable.stream(inputs)
            .map(
                input ->
                    problem
                        .jury()
                        .answers()
                        .answer(Data.of(input), input, TestOptions.NONE, RunMode.MEASURED)
                        .text())
            .stream()
            .toList();
    for (int i = 0; i < small; i++) {
      assertRight(
          problem,
          inputs.get(i),
          problem
              .jury()
              .answers()
              .bruteForce(Data.of(inputs.get(i)), "", RunMode.MEASURED)
              .orElseThrow()
              .text(),
          answers.get(i),
          "the brute force");
    }
    for (Submission submission : javaSubmissions(problem, Expected.AC, Expected.TLE)) {
      InProcessJava program = compile(submission);
      for (int i = 0; i < (submission.expected() == Expected.AC ? inputs.size() : small); i++) {
        assertRight(
            problem, inputs.get(i), program.run(inputs.get(i)), answers.get(i), submission.name());
      }
    }
  }

  private static void assertRight(
      Problem problem, String input, String output, String answer, String author)
      throws IOException {
    CheckerResult check =
        problem
            .jury()
            .checker()
            .check(
                new TestData(author, Data.of(input), Data.of(answer), TestOptions.NONE),
                Data.of(output));
    assertEquals(
        CheckerResult.Kind.OK, check.kind(), () -> author + ": " + check.comment() + "\n" + input);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void failingSolutionsPassTheSample(Problem problem) throws Exception {
    Path samples = problem.folder().resolve("samples");
    for (Submission submission :
        javaSubmissions(problem, Expected.WA, Expected.MLE, Expected.RTE)) {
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
        .keySet()
        .forEach(
            name -> assertThat(source).contains("{{" + name + ".min}}", "{{" + name + ".max}}"));
    assertThat(Statement.samplesOf(problem, () -> fail("needs a machine")))
        .hasSize(2)
        .first()
        .matches(sample -> sample.picture().isPresent());
    assertThat(source).contains("## Explanation").doesNotContain("Jiang", "paper");
    assertThat(problem.credits().source().orElseThrow()).contains("Minghui Jiang");
    assertThat(problem.folder().resolve("editorial.md")).content().contains("Minghui Jiang");
  }

  /** Only these run where there is no sandbox. docs/architecture.md says how to renew the list. */
  @ParameterizedTest
  @MethodSource("problems")
  void everySubmissionIsListedAsShipped(Problem problem) throws IOException {
    List<String> listed =
        Files.readAllLines(problem.folder().resolveSibling(SandboxRequirement.SHIPPED));
    for (Submission submission : problem.readSubmissions()) {
      assertThat(listed)
          .contains(
              Data.of(submission.file()).digest()
                  + "  "
                  + problem.name()
                  + "/submissions/"
                  + submission.name());
    }
  }

  private InProcessJava compile(Submission submission) throws Exception {
    return new InProcessJava(submission.file(), Files.createTempDirectory(temp, "classes"));
  }

  private static List<Submission> javaSubmissions(Problem problem, Expected... verdicts)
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
    return Failable.stream(families(problem).generators().everyInputOfSize(3))
        .filter(
            input ->
                problem.jury().validator().validate(Data.of(input), input, TestOptions.NONE)
                    instanceof Validation.Valid)
        .stream()
        .toList();
  }

  private static List<String> randomInputs(Problem problem, String sizeName, int count)
      throws IOException {
    InputSource source =
        families(problem).sizes().stream()
            .filter(size -> size.name().equals(sizeName))
            .findAny()
            .orElseThrow()
            .inputs();
    List<String> inputs = new ArrayList<>();
    while (inputs.size() < count) {
      inputs.add(source.draw(SEED, "round " + inputs.size()).input().text());
    }
    return inputs;
  }

  private static Families families(Problem problem) {
    return (Families) problem.jury().searchAids();
  }
}

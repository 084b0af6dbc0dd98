package movingintervals.harness.testset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.lang3.StringUtils;

/**
 * The only place where an input becomes a test. It validates the input, computes the answer, and
 * compares that with the answers of the brute force and of the input's source.
 */
public record CaseMaker(Problem problem, RunMode mode) {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_INPUT = 1000;

  public CaseMaker(Problem problem) {
    this(problem, RunMode.MEASURED);
  }

  /** The result of making a test from an input. */
  public sealed interface Outcome {}

  /** The test can be used. */
  public record Fit(TestData test, Validation.Valid validation, boolean bruteForced)
      implements Outcome {}

  /**
   * The validator rejects the input. Programs can still be judged on it if it came with its answer.
   */
  public record Invalid(String reason, Optional<TestData> anyway) implements Outcome {}

  /** The jury's programs disagree about the answer. */
  public record Doubtful(String reason) implements Outcome {}

  public Outcome complete(String name, DrawnInput draw) throws IOException {
    return complete(
        name, draw, problem.jury().validator().validate(draw.input(), name, optionsOf(draw), mode));
  }

  private TestOptions optionsOf(DrawnInput draw) {
    return draw.options().orElse(problem.jury().usualOptions());
  }

  /** Makes the test from an input that has already been validated. */
  Outcome complete(String name, DrawnInput draw, Validation validation) throws IOException {
    Jury jury = problem.jury();
    TestOptions options = optionsOf(draw);
    Optional<TestData> given =
        draw.givenAnswer()
            .filter(givenAnswer -> givenAnswer.use() == DrawnInput.Use.FINAL)
            .map(givenAnswer -> new TestData(name, draw.input(), givenAnswer.answer(), options));
    if (!(validation instanceof Validation.Valid valid)) {
      return new Invalid(((Validation.Invalid) validation).explainedFor(draw.input()), given);
    }
    if (given.isPresent()) {
      return new Fit(given.get(), valid, false);
    }
    AnswerSource answers = jury.answers();
    TestData test =
        new TestData(
            name, draw.input(), answers.answer(draw.input(), name, options, mode), options);
    if (!problem.task().isDecidedByOneOutput()) {
      return new Fit(test, valid, false); // this answer is not an output, so it cannot be compared
    }
    CheckerResult own = jury.checker().check(test, test.answer(), mode);
    if (!own.isOk()) {
      return new Doubtful(
          "the checker rejects " + answers.title() + "'s own answer: " + own.comment());
    }
    Optional<DrawnInput.GivenAnswer> bruteAnswer =
        answers
            .bruteForce(draw.input(), name, mode)
            .map(
                other ->
                    new DrawnInput.GivenAnswer(
                        other, "the brute force finds", DrawnInput.Use.CHECKED));
    for (Optional<DrawnInput.GivenAnswer> givenAnswer : List.of(bruteAnswer, draw.givenAnswer())) {
      // The checker decides, since a problem may have several right answers.
      if (givenAnswer.isPresent()
          && !problem.jury().checker().check(test, givenAnswer.get().answer(), mode).isOk()) {
        return new Doubtful(
            answers.title()
                + " says "
                + quote(test.answer())
                + ", but "
                + givenAnswer.get().giver()
                + " "
                + quote(givenAnswer.get().answer()));
      }
    }
    TestData kept =
        draw.givenAnswer()
            .filter(givenAnswer -> givenAnswer.use() == DrawnInput.Use.KEPT)
            .map(givenAnswer -> new TestData(name, draw.input(), givenAnswer.answer(), options))
            .orElse(test);
    return new Fit(kept, valid, bruteAnswer.isPresent());
  }

  /** Makes a test from an input that the jury made. Any defect is the jury's fault. */
  public TestData require(DrawnInput draw) throws IOException {
    Outcome outcome = complete(draw.origin(), draw);
    if (outcome instanceof Invalid invalid) {
      throw Fault.jury(
          problem.name()
              + ": the input from "
              + draw.origin()
              + " is invalid: "
              + invalid.reason());
    }
    return requireAgreement(outcome, draw);
  }

  /** Makes a test from an input, or returns empty if the input is invalid. */
  public Optional<TestData> ifValid(DrawnInput draw) throws IOException {
    Outcome outcome = complete(draw.origin(), draw);
    return outcome instanceof Invalid
        ? Optional.empty()
        : Optional.of(requireAgreement(outcome, draw));
  }

  /** Makes a test from an input as a person saved it. */
  public TestData ofUser(String name, byte[] saved) throws IOException {
    return require(new DrawnInput(tidied(name, saved, problem.jury().usualOptions()), name));
  }

  /**
   * Makes a test from an input file. A test of the package keeps its own answer. Any other answer
   * file beside the input has to agree with the jury's answer.
   *
   * @param options if absent, the options of the package's test or the usual options are used
   */
  public TestData ofFile(Path file, String name, byte[] saved, Optional<TestOptions> options)
      throws IOException {
    TestOptions own = options.isPresent() ? options.get() : problem.optionsFor(file);
    Optional<DrawnInput.GivenAnswer> stored =
        problem
            .testAt(file)
            .flatMap(DrawnInput::givenAnswer)
            .filter(givenAnswer -> givenAnswer.use() == DrawnInput.Use.FINAL);
    Path beside =
        file.resolveSibling(StringUtils.substringBeforeLast(FileTrees.name(file), ".") + ".ans");
    Optional<DrawnInput.GivenAnswer> givenAnswer = stored;
    if (stored.isEmpty() && FileTrees.name(file).endsWith(".in") && Files.isRegularFile(beside)) {
      // In an interactive problem the answer is data for the interactor, and cannot be compared.
      DrawnInput.Use use =
          !problem.task().isDecidedByOneOutput()
                  && !problem.follows(Policy.REFERENCE_WRITES_ANSWERS)
              ? DrawnInput.Use.FINAL
              : DrawnInput.Use.CHECKED;
      givenAnswer =
          Optional.of(
              new DrawnInput.GivenAnswer(
                  Data.of(UserFiles.withUnixLines(UserFiles.read(beside, UserFiles.MAX_DATA_MIB))),
                  beside + " says",
                  use));
    }
    boolean staysAsItIs =
        stored.isPresent()
            && problem.jury().validator().validate(Data.of(saved), name, own)
                instanceof Validation.Valid;
    return require(
        new DrawnInput(staysAsItIs ? Data.of(saved) : tidied(name, saved, own), name, givenAnswer)
            .with(own));
  }

  /**
   * Corrects the line ends and spaces of an input as a person saved it. Throws if the input is
   * still invalid.
   */
  public Data tidied(String name, byte[] saved, TestOptions options) throws IOException {
    // Ctrl-Z is the end-of-file mark of DOS.
    String bytes =
        new String(UserFiles.withUnixLines(saved), ISO_8859_1)
            .replace('\r', '\n')
            .replace('\032', ' ');
    return problem.jury().validator().respell(Data.of(bytes.getBytes(ISO_8859_1)), name, options);
  }

  private TestData requireAgreement(Outcome outcome, DrawnInput draw) throws IOException {
    if (outcome instanceof Doubtful doubt) {
      throw Fault.jury(
          problem.name()
              + ": "
              + doubt.reason()
              + ", on "
              + draw.origin()
              + ":\n"
              + draw.input().start(LONGEST_INPUT));
    }
    return ((Fit) outcome).test();
  }

  private static String quote(Data answer) throws IOException {
    return "'"
        + StringUtils.abbreviate(
            StringUtils.normalizeSpace(answer.start(LONGEST_INPUT)), LONGEST_QUOTE)
        + "'";
  }
}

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
 * The one way from an input to a test: validate it, answer it, and hold the answer to all other
 * opinions.
 */
public record CaseMaker(Problem problem, RunMode mode) {
  private static final int LONGEST_QUOTE = 40;
  private static final int LONGEST_INPUT = 1000;

  public CaseMaker(Problem problem) {
    this(problem, RunMode.MEASURED);
  }

  /** What became of an input. */
  public sealed interface Outcome {}

  /** It is fit for use. */
  public record Fit(TestData test, Validation.Valid validation, boolean bruteForced)
      implements Outcome {}

  /** The validator refuses it. It can still be judged on if it came with its answer. */
  public record Invalid(String reason, Optional<TestData> anyway) implements Outcome {}

  /** The jury does not agree on its answer. */
  public record Doubtful(String reason) implements Outcome {}

  public Outcome complete(String name, DrawnInput draw) throws IOException {
    return complete(
        name, draw, problem.jury().validator().validate(draw.input(), name, optionsOf(draw), mode));
  }

  private TestOptions optionsOf(DrawnInput draw) {
    return draw.options().orElse(problem.jury().usualOptions());
  }

  /** The same, where the validator has already seen the input. */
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
      return new Fit(
          test, valid, false); // such an answer is no output, so nothing can be held to it
    }
    CheckerResult own = jury.checker().check(test, test.answer(), mode);
    if (!own.isOk()) {
      return new Doubtful(
          "the checker rejects " + answers.title() + "'s own answer: " + own.comment());
    }
    Optional<DrawnInput.GivenAnswer> searched =
        answers
            .bruteForce(draw.input(), name, mode)
            .map(
                other ->
                    new DrawnInput.GivenAnswer(
                        other, "the brute force finds", DrawnInput.Use.CHECKED));
    for (Optional<DrawnInput.GivenAnswer> givenAnswer : List.of(searched, draw.givenAnswer())) {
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
    return new Fit(kept, valid, searched.isPresent());
  }

  /** For an input that the jury made, so that any defect is the jury's fault. */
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
    return trusted(outcome, draw);
  }

  /** For an input that may well be invalid. */
  public Optional<TestData> ifValid(DrawnInput draw) throws IOException {
    Outcome outcome = complete(draw.origin(), draw);
    return outcome instanceof Invalid ? Optional.empty() : Optional.of(trusted(outcome, draw));
  }

  /** For an input as a person saved it. */
  public TestData ofUser(String name, byte[] saved) throws IOException {
    return require(new DrawnInput(tidied(name, saved, problem.jury().usualOptions()), name));
  }

  /**
   * For an input in a file. A test of the package keeps its own answer. Any other answer beside the
   * file has to agree with the jury's.
   *
   * @param options unless they are those of the package's test, or the usual ones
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
      // An interactor's answer is its own data, which no other answer can be compared with.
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

  /** Turns an input as a person saved it into the one spelling that is valid, or refuses it. */
  public Data tidied(String name, byte[] saved, TestOptions options) throws IOException {
    // Ctrl-Z is the end-of-file mark of DOS.
    String bytes =
        new String(UserFiles.withUnixLines(saved), ISO_8859_1)
            .replace('\r', '\n')
            .replace('\032', ' ');
    return problem.jury().validator().respell(Data.of(bytes.getBytes(ISO_8859_1)), name, options);
  }

  private TestData trusted(Outcome outcome, DrawnInput draw) throws IOException {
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

package movingintervals.harness.testset;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.Draw;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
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

  public Outcome complete(String name, Draw draw) throws IOException {
    return complete(
        name, draw, problem.jury().validator().validate(draw.input(), name, optionsOf(draw), mode));
  }

  private TestOptions optionsOf(Draw draw) {
    return draw.options().orElse(problem.jury().usualOptions());
  }

  /** The same, where the validator has already seen the input. */
  Outcome complete(String name, Draw draw, Validation validation) throws IOException {
    Jury jury = problem.jury();
    TestOptions options = optionsOf(draw);
    Optional<TestData> given =
        draw.claim()
            .filter(claim -> claim.standing() == Draw.Standing.FINAL)
            .map(claim -> new TestData(name, draw.input(), claim.answer(), options));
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
    Check own = jury.checker().check(test, test.answer(), mode);
    if (!own.isOk()) {
      return new Doubtful(
          "the checker rejects " + answers.title() + "'s own answer: " + own.comment());
    }
    Optional<Draw.Claim> searched =
        answers
            .bruteForce(draw.input(), name, mode)
            .map(other -> new Draw.Claim(other, "the brute force finds", Draw.Standing.CHECKED));
    for (Optional<Draw.Claim> claim : List.of(searched, draw.claim())) {
      // The checker decides, since a problem may have several right answers.
      if (claim.isPresent()
          && !problem.jury().checker().check(test, claim.get().answer(), mode).isOk()) {
        return new Doubtful(
            answers.title()
                + " says "
                + quote(test.answer())
                + ", but "
                + claim.get().claimant()
                + " "
                + quote(claim.get().answer()));
      }
    }
    TestData kept =
        draw.claim()
            .filter(claim -> claim.standing() == Draw.Standing.KEPT)
            .map(claim -> new TestData(name, draw.input(), claim.answer(), options))
            .orElse(test);
    return new Fit(kept, valid, searched.isPresent());
  }

  /** For an input that the jury made, so that any defect is the jury's fault. */
  public TestData require(Draw draw) throws IOException {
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
  public Optional<TestData> ifValid(Draw draw) throws IOException {
    Outcome outcome = complete(draw.origin(), draw);
    return outcome instanceof Invalid ? Optional.empty() : Optional.of(trusted(outcome, draw));
  }

  /** For an input as a person saved it. */
  public TestData ofUser(String name, byte[] saved) throws IOException {
    return require(new Draw(tidied(name, saved, problem.jury().usualOptions()), name));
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
    Optional<Draw.Claim> stored =
        problem
            .testAt(file)
            .flatMap(Draw::claim)
            .filter(claim -> claim.standing() == Draw.Standing.FINAL);
    Path beside =
        file.resolveSibling(StringUtils.substringBeforeLast(FileTrees.name(file), ".") + ".ans");
    Optional<Draw.Claim> claim = stored;
    if (stored.isEmpty() && FileTrees.name(file).endsWith(".in") && Files.isRegularFile(beside)) {
      // An interactor's answer is its own data, which no other answer can be compared with.
      Draw.Standing standing =
          !problem.task().isDecidedByOneOutput() && !problem.follows(Rule.REFERENCE_WRITES_ANSWERS)
              ? Draw.Standing.FINAL
              : Draw.Standing.CHECKED;
      claim =
          Optional.of(
              new Draw.Claim(
                  Data.of(UserFiles.withUnixLines(UserFiles.read(beside, UserFiles.MAX_DATA_MIB))),
                  beside + " says",
                  standing));
    }
    boolean staysAsItIs =
        stored.isPresent()
            && problem.jury().validator().validate(Data.of(saved), name, own)
                instanceof Validation.Valid;
    return require(
        new Draw(staysAsItIs ? Data.of(saved) : tidied(name, saved, own), name, claim).with(own));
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

  private TestData trusted(Outcome outcome, Draw draw) throws IOException {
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

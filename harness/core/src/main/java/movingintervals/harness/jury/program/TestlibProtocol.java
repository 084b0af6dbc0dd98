package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.run.RunResult;
import org.apache.commons.lang3.StringUtils;

/** What the exit code and the message of a testlib checker or interactor mean. */
public record TestlibProtocol(Scores scores) {
  static final int POINTS = 7;

  private static final int LONGEST_COMMENT = 1000;

  /**
   * Besides the four usual codes, testlib has 4 for extra output and 8 for an output that ends too
   * early.
   */
  private static final Map<Integer, CheckerResult.Kind> CODES =
      Map.of(
          0,
          CheckerResult.Kind.OK,
          1,
          CheckerResult.Kind.WA,
          2,
          CheckerResult.Kind.PE,
          3,
          CheckerResult.Kind.FAIL,
          4,
          CheckerResult.Kind.PE,
          8,
          CheckerResult.Kind.PE);

  private static final Pattern VERDICT_IN_WORDS =
      Pattern.compile(
          "^(ok|wrong answer|wrong output format|unexpected eof|OK|WA|PE|FAIL)\\b:?\\s*");
  private static final Pattern AWARD =
      Pattern.compile("^points (\\d{1,15}(?:\\.\\d+)?)\\s*(.*)", Pattern.MULTILINE);

  private static final Pattern PARTIAL =
      Pattern.compile("^partially correct \\((\\d+)\\).*", Pattern.MULTILINE);

  /**
   * Matches code that may end with "partially correct". Only the message distinguishes that result
   * from the others.
   */
  public static final Pattern MAY_END_PARTIALLY =
      Pattern.compile("\\b_pc\\s*\\(|\\b_partially\\b|partially correct");

  /** The meaning of the number that the program passes to quitp. */
  public enum Scores {
    NONE,
    POINTS,
    PERCENT
  }

  JuryCode codeOf(JuryProgram program) throws IOException {
    return new JuryCode.Testlib(program.source(), scores == Scores.PERCENT);
  }

  CheckerResult of(JuryProgram program, RunResult run, String test) throws IOException {
    program.requireEnded(run, test);
    String said = run.stderr().isBlank() ? run.output().start(LONGEST_COMMENT) : run.endOfStderr();
    run.output().release();
    // Python and Java exit with 1 when they crash, which is also the code of a wrong answer.
    if (run.signal().isPresent() || (run.status() != 0 && JuryProgram.diedIn(run))) {
      throw program.crash(test, run);
    }
    // testlib exits with the number that it is given, so the code looks like another verdict.
    Matcher partial = PARTIAL.matcher(said);
    if (partial.find()) {
      if (scores != Scores.NONE && !partial.group(1).equals("0")) {
        throw program.fault(
            "ends with _pc("
                + partial.group(1)
                + ") on "
                + test
                + ", which judges score in different ways; give points with quitp",
            run);
      }
      return new CheckerResult(CheckerResult.Kind.WA, partial.group());
    }
    Matcher award = AWARD.matcher(said);
    if (run.status() == POINTS && scores != Scores.NONE && award.find()) {
      double value = Double.parseDouble(award.group(1));
      CheckerResult.Points points =
          scores == Scores.PERCENT
              ? new CheckerResult.Points(value / 100, true)
              : new CheckerResult.Points(value, false);
      return value == 0
          ? new CheckerResult(CheckerResult.Kind.WA, award.group())
          : new CheckerResult(CheckerResult.Kind.OK, award.group(), Optional.of(points));
    }
    if (run.status() == POINTS && said.contains("points_info=")) {
      throw program.fault(
          "ends with quitpi on " + test + ", which needs a scorer; give points with quitp", run);
    }
    CheckerResult.Kind kind = CODES.get(run.status());
    if (kind == null) {
      throw program.fault(
          "ended on "
              + test
              + " with "
              + run.ending()
              + "; testlib's codes are 0 for OK, 1 for WA, 2 for PE and 3 for FAIL, and where tests have points, 7 for quitp",
          run);
    }
    String comment = VERDICT_IN_WORDS.matcher(said.strip()).replaceFirst("");
    return new CheckerResult(
        kind,
        kind == CheckerResult.Kind.FAIL
            ? program.fileName() + " says: " + comment
            : StringUtils.defaultIfBlank(
                comment,
                program.fileName()
                    + (kind == CheckerResult.Kind.OK ? " accepts it" : " gives no reason")));
  }
}

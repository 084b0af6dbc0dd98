package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/**
 * What a checker or a manager reports in CMS: the share of the test's points on stdout, and a
 * message on stderr.
 */
final class CmsOutcome {
  private static final int LONGEST_LINE = 1000;
  private static final Map<String, String> STOCK_MESSAGES =
      Map.of(
          "translate:success",
          "the output is right",
          "translate:partial",
          "the output is partly right",
          "translate:wrong",
          "the output is wrong");

  private CmsOutcome() {}

  /** Empty unless the program has ended well, and has printed a number from 0 to 1. */
  static Optional<Double> shareOf(RunResult run) throws IOException {
    return Optional.of(firstLine(run.output().start(LONGEST_LINE)))
        .filter(line -> run.succeeded() && TokenChecker.DECIMAL.matcher(line).matches())
        .map(Double::parseDouble)
        .filter(share -> share >= 0 && share <= 1);
  }

  static CheckerResult of(JuryProgram program, RunResult run, String test, boolean hasScores)
      throws IOException {
    if (program.requireEnded(run, test).status() != 0) {
      throw program.crash(test, run);
    }
    String printed = firstLine(run.output().start(LONGEST_LINE));
    double share =
        shareOf(run)
            .orElseThrow(
                () ->
                    program.fault(
                        "prints '"
                            + Printable.line(printed)
                            + "' on "
                            + test
                            + ", and not a number from 0 to 1",
                        run));
    run.output().release();
    if (!hasScores && share > 0 && share < 1) {
      throw program.fault(
          "awards "
              + printed
              + " of the points on "
              + test
              + ", but the problem has no groups with points",
          run);
    }
    String said = firstLine(run.stderr());
    String message =
        STOCK_MESSAGES.getOrDefault(
            said, StringUtils.defaultIfBlank(said, program.fileName() + " awards " + printed));
    return share == 0
        ? new CheckerResult(CheckerResult.Kind.WA, message)
        : new CheckerResult(
            CheckerResult.Kind.OK,
            message,
            Optional.of(new CheckerResult.Points(share, true)).filter(any -> hasScores));
  }

  private static String firstLine(String text) {
    return StringUtils.substringBefore(text, '\n').strip();
  }
}

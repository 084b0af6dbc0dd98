package movingintervals.harness.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;

/**
 * What verifying one problem found.
 *
 * @param limits those that were applied, after any time scale
 * @param extremes for each extreme of the bounds, the tests that reach it
 * @param failures every reason why the problem is not ready
 */
public record Verification(
    Problem problem,
    Limits limits,
    List<PlannedTest> tests,
    int bruteForced,
    Map<String, List<String>> extremes,
    List<Row> rows,
    List<Skipped> skipped,
    List<String> failures) {

  /** A submission that was judged. */
  public record Row(
      Submission submission,
      Judgement judgement,
      Optional<Judgement.Run> deciding,
      long memoryLimitKiB,
      boolean ok) {}

  /** A submission whose language this machine lacks. */
  public record Skipped(Submission submission, String reason) {}

  public boolean ranEveryTest(Row row) {
    return row.judgement().runs().size() == tests.size();
  }

  public boolean ok() {
    return failures.isEmpty();
  }
}

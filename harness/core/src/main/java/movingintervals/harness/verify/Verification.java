package movingintervals.harness.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;

/**
 * What verifying one problem found.
 *
 * @param limits the limits that were applied, with the time scale
 * @param extremes for each extreme of the bounds, the tests that reach it
 * @param isWhole false if other shards have some of the checks or submissions
 * @param reusedTests whether the tests, and the checks of the jury's programs, come from the cache
 */
public record Verification(
    Problem problem,
    Limits limits,
    List<PlannedTest> tests,
    int bruteForced,
    Map<String, Coverage> extremes,
    List<Row> rows,
    SubtaskTable subtasks,
    List<Skipped> skipped,
    List<CheckResult> checks,
    boolean reusedTests,
    boolean isWhole) {
  /** A submission that was judged. */
  public record Row(
      Submission submission,
      Judgement judgement,
      Optional<Judgement.Run> deciding,
      long memoryLimitKiB,
      List<String> failures,
      Reuse reuse) {
    public boolean ok() {
      return failures.isEmpty();
    }
  }

  /** How many of a submission's results come from the result cache, and how many are new. */
  public record Reuse(int reused, int ran) {}

  /** A submission whose language is unknown, or missing on this machine. */
  public record Skipped(Submission submission, String reason) {}

  public boolean ranEveryTest(Row row) {
    return row.judgement().runs().size() == tests.size();
  }

  /**
   * Whether a submission that should be fast enough timed out, or the reference solution missed its
   * time margin.
   */
  public boolean lacksTime() {
    return rows.stream()
        .filter(row -> !row.ok() && row.submission().expected() != Expected.TLE)
        .anyMatch(
            row ->
                row.judgement().verdict() == Verdict.TLE
                    || (problem.isReference(row.submission())
                        && problem.follows(Policy.DOUBLE_MARGINS)
                        && row.judgement().max(TestResult::cpuMs) * Limits.MARGIN
                            > limits.timeMs()));
  }

  /** Every reason why the problem is not ready. */
  public List<String> failures() {
    return checks.stream().flatMap(check -> check.obstacles().stream()).toList();
  }

  /** Whether every check that applies has run in full. */
  public boolean isComplete() {
    return isWhole
        && skipped.isEmpty()
        && checks.stream().noneMatch(check -> check.state() == CheckResult.State.SKIPPED);
  }

  /** Says whether the problem is ready. The text follows the problem's name in a message. */
  public String standing() {
    return !ok() ? "NOT ready" : isComplete() ? "ready" : "NOT fully checked";
  }

  public boolean ok() {
    return failures().isEmpty();
  }
}

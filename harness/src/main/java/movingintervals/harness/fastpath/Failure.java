package movingintervals.harness.fastpath;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Data;

/**
 * A case that the real judge has failed, in a fresh process.
 *
 * @param failedRuns in how many of its judged runs
 * @param note what the accepted solutions make of the case, if that is worth saying
 */
public record Failure(
    Case failing, TestResult result, int failedRuns, int judgedRuns, String note) {
  private static final int REPEATS = 5;

  /** A time-out must show in every one of these runs, since noise can cause one. */
  private static final int TIMED_REPEATS = 2;

  Failure(Case failing, TestResult result, int failedRuns, int judgedRuns) {
    this(failing, result, failedRuns, judgedRuns, "");
  }

  public Failure withNote(String text) {
    return new Failure(failing, result, failedRuns, judgedRuns, text);
  }

  /**
   * Asks the real judge about a suspect, several times. The caller keeps the other cores idle.
   *
   * @param seen the result that raised the suspicion, if the real judge gave it
   */
  public static Optional<Failure> confirm(
      Case suspect, Optional<TestResult> seen, CaseRunner runner) throws IOException {
    List<TestResult> results = new ArrayList<>();
    seen.filter(result -> !isTimeOut(result) || result.failedApartFromTime())
        .ifPresent(results::add);
    while (results.size() < REPEATS) {
      results.add(runner.measured(suspect).judged().orElseThrow());
      if (results.size() >= TIMED_REPEATS && results.stream().allMatch(Failure::isTimeOut)) {
        TestResult fastest = Collections.min(results, Comparator.comparingLong(TestResult::cpuMs));
        fastest.requireClearOf(runner.timeLimitMs(), suspect.origin());
        return Optional.of(new Failure(suspect, results.get(0), results.size(), results.size()));
      }
    }
    List<TestResult> failed = results.stream().filter(TestResult::failedApartFromTime).toList();
    TestResult timely =
        results.stream().filter(result -> !isTimeOut(result)).findFirst().orElseThrow();
    return failed.stream()
        .findFirst()
        .map(result -> isTimeOut(result) ? result.withRepeat(timely) : result)
        .map(result -> new Failure(suspect, result, failed.size(), results.size()));
  }

  /** The start of an input, as an indented block. */
  public static String excerpt(Data input) throws IOException {
    return input.start(1000).indent(2).stripTrailing();
  }

  public boolean isIntermittent() {
    return failedRuns < judgedRuns;
  }

  /** Shrinking would only creep up to the limit, where the verdict is a matter of chance. */
  public boolean isAboutResources() {
    return isTimeOut(result) || result.verdict() == Verdict.MLE;
  }

  private static boolean isTimeOut(TestResult result) {
    return result.verdict() == Verdict.TLE;
  }
}

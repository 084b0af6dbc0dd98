package movingintervals.harness.search;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.Confirmer;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.support.Data;

/**
 * A case that a program has failed in a measured run.
 *
 * @param failedRuns in how many of the judged runs the program failed
 * @param note how the accepted solutions do on the case; empty if there is nothing to report
 */
public record Failure(
    Case failing, TestResult result, int failedRuns, int judgedRuns, String note) {
  private static final int REPEATS = 5;

  Failure(Case failing, TestResult result, int failedRuns, int judgedRuns) {
    this(failing, result, failedRuns, judgedRuns, "");
  }

  public Failure withNote(String text) {
    return new Failure(failing, result, failedRuns, judgedRuns, text);
  }

  /**
   * Judges a program on a case under the time limit, and returns its failure if any. The run may
   * continue past the limit until a time-out is certain, which saves a second run.
   */
  public static Optional<Failure> of(Judge judge, Program program, Case tried) throws IOException {
    long limitMs = judge.timeLimitMs();
    TestResult result =
        judge
            .confirmer(Judge.RunPlan.ofOneRun(limitMs, (long) (BusyMachine.SLOWDOWN * limitMs) + 1))
            .run(program, tried.data());
    return Optional.of(new Failure(tried, result, 1, 1)).filter(any -> !result.passed());
  }

  /** Like {@link #of}, but a time-out counts only beyond {@link Limits#MARGIN} times the limit. */
  public static Optional<Failure> withMargin(Judge judge, Program program, Case tried)
      throws IOException {
    long cutMs = Limits.MARGIN * judge.timeLimitMs();
    TestResult result =
        judge.confirmer(Judge.RunPlan.ofOneRun(cutMs, cutMs)).run(program, tried.data());
    return Optional.of(new Failure(tried, result, 1, 1))
        .filter(any -> result.untimed().verdict() != Verdict.AC || result.cpuMs() > cutMs);
  }

  /**
   * Judges a case several times, so that a failure is seen even if it happens only in some runs.
   *
   * @param seen the result of an earlier measured run, if there is one
   */
  static Optional<Failure> inSeveralRuns(
      Judge judge, Program program, Case tried, Optional<TestResult> seen) throws IOException {
    Confirmer confirmer =
        judge.confirmer(Judge.RunPlan.ofOneRun(judge.timeLimitMs(), judge.timeLimitMs()));
    TestResult first =
        seen.isPresent()
            ? seen.get()
            : judge.referee().judge(program, tried.data(), judge.timeLimitMs());
    TestResult confirmed = confirmer.confirm(program, tried.data(), first);
    if (isTimeOut(confirmed)) {
      int runs = confirmer.doubts(first) ? 2 : 1;
      return Optional.of(new Failure(tried, confirmed, runs, runs));
    }
    List<TestResult> results = new ArrayList<>(List.of(confirmed));
    while (results.size() < REPEATS) {
      results.add(judge.referee().judge(program, tried.data(), judge.timeLimitMs()));
    }
    List<TestResult> failed = results.stream().filter(TestResult::failedApartFromTime).toList();
    return failed.stream()
        .findFirst()
        .map(
            result ->
                new Failure(
                    tried,
                    isTimeOut(result) ? result.withRepeat(confirmed) : result,
                    failed.size(),
                    REPEATS));
  }

  /** The start of an input, as an indented block. */
  public static String excerpt(Data input) throws IOException {
    return input.start(1000).indent(2).stripTrailing();
  }

  public boolean isIntermittent() {
    return failedRuns < judgedRuns;
  }

  /**
   * Whether the verdict is TLE or MLE. Such a failure is not shrunk: the input would end up just at
   * the limit, where the verdict is random.
   */
  public boolean isAboutResources() {
    return isTimeOut(result) || result.verdict() == Verdict.MLE;
  }

  private static boolean isTimeOut(TestResult result) {
    return result.verdict() == Verdict.TLE;
  }
}

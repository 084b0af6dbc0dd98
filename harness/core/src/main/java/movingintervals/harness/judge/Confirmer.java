package movingintervals.harness.judge;

import java.io.IOException;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.support.Scheduler;

/**
 * The one rule for trusting a time. A busy machine can only add time, so a run that was too slow,
 * or nearly so, is repeated while all other cores are idle.
 */
public record Confirmer(Referee referee, Scheduler scheduler, Judge.RunPlan plan) {
  /** Above this share of a time threshold, a busy machine could be the cause. */
  private static final double NEAR = 0.9;

  /** Judges a program on one input, and repeats the run if its time is in doubt. */
  public TestResult run(Build.Program program, TestData test) throws IOException {
    return confirm(program, test, referee.judge(program, test, plan.cutMs()));
  }

  /** The same where the first run has been made. */
  public TestResult confirm(Build.Program program, TestData test, TestResult first)
      throws IOException {
    if (!doubts(first)) {
      return first;
    }
    TestResult again = scheduler.alone(() -> referee.judge(program, test, plan.cutAloneMs()));
    return first
        .withRepeat(again)
        .requireClearOf(plan.thresholdMs(), test.name())
        .requireClearOf(referee.limits().timeMs(), test.name())
        .requireClearOf(plan.cutAloneMs(), test.name());
  }

  public boolean doubts(TestResult result) {
    boolean isNear = result.cpuMs() > NEAR * plan.thresholdMs();
    // No busy machine makes a program sleep, or adds so much CPU time.
    boolean isFarTooSlow =
        result.cutShort()
            && plan.cutMs() > BusyMachine.SLOWDOWN * referee.limits().timeMs()
            && result.cpuMs() > plan.cutMs();
    if (plan.cutMs() == plan.cutAloneMs()
        && (isFarTooSlow || (result.untimed().sleptThrough() && !isNear))) {
      return false;
    }
    return result.verdict() == Verdict.TLE || isNear;
  }
}

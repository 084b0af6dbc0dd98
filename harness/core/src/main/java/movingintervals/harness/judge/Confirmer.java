package movingintervals.harness.judge;

import java.io.IOException;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.support.Scheduler;

/**
 * Decides when a measured time can be trusted. A busy machine can only add time. So a run that was
 * too slow, or nearly too slow, is repeated while all other cores are idle.
 */
public record Confirmer(Referee referee, Scheduler scheduler, Judge.RunPlan plan) {
  /**
   * A time above this share of the threshold is measured again, because a busy machine may have
   * increased it.
   */
  private static final double NEAR = 0.9;

  /** Judges a program on one input, and repeats the run if its time cannot be trusted. */
  public TestResult run(Build.Program program, TestData test) throws IOException {
    return confirm(program, test, referee.judge(program, test, plan.cutMs()));
  }

  /** Works like {@link #run} when the first run has already been made. */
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
    // A busy machine cannot make a program sleep, and cannot add this much CPU time.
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

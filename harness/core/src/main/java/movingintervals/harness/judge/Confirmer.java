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
    // What a program does after the time of a repeated run does not count.
    boolean wentTooFar = runsPastAMargin() && first.cpuMs() > plan.cutAloneMs();
    return (wentTooFar ? again : first.withRepeat(again))
        .requireClearOf(plan.thresholdMs(), test.name())
        .requireClearOf(referee.limits().timeMs(), test.name())
        .requireClearOf(plan.cutAloneMs(), test.name());
  }

  public boolean doubts(TestResult result) {
    if (runsPastAMargin()) {
      return mayBeInflatedPast(plan.thresholdMs(), result)
          || mayBeInflatedPast(plan.cutAloneMs(), result)
          || (result.cpuMs() > plan.cutAloneMs() && !result.cutShort());
    }
    boolean isNear = result.cpuMs() > NEAR * plan.thresholdMs();
    // A busy machine cannot make a program sleep, and cannot add this much CPU time.
    boolean isFarTooSlow =
        result.cutShort()
            && plan.cutMs() > BusyMachine.SLOWDOWN * referee.limits().timeMs()
            && result.cpuMs() > plan.cutMs();
    if (isFarTooSlow || (result.untimed().sleptThrough() && !isNear)) {
      return false;
    }
    return result.verdict() == Verdict.TLE || isNear;
  }

  private boolean runsPastAMargin() {
    return plan.cutMs() > plan.cutAloneMs();
  }

  private static boolean mayBeInflatedPast(long ms, TestResult result) {
    return result.cpuMs() > ms && result.cpuMs() <= BusyMachine.SLOWDOWN * ms;
  }
}

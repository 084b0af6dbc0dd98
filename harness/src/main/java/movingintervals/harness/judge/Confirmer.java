package movingintervals.harness.judge;

import java.io.IOException;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.support.Cores;

/**
 * The one rule for trusting a time. A busy machine can only add time, so a run that was too slow,
 * or nearly so, is repeated while all other cores are idle.
 */
public record Confirmer(Referee referee, Cores cores, Judge.Policy policy) {
  /** Above this share of a time threshold, a busy machine could be the cause. */
  private static final double NEAR = 0.9;

  /** Judges a program on one input, and repeats the run if its time is in doubt. */
  public TestResult run(Build.Program program, TestData test) throws IOException {
    return confirm(program, test, referee.judge(program, test, policy.cutMs()));
  }

  /** The same where the first run has been made. */
  public TestResult confirm(Build.Program program, TestData test, TestResult first)
      throws IOException {
    if (!doubts(first)) {
      return first;
    }
    TestResult again = cores.alone(() -> referee.judge(program, test, policy.cutAloneMs()));
    return first
        .withRepeat(again)
        .requireClearOf(policy.thresholdMs(), test.name())
        .requireClearOf(referee.limits().timeMs(), test.name())
        .requireClearOf(policy.cutAloneMs(), test.name());
  }

  public boolean doubts(TestResult result) {
    boolean isNear = result.cpuMs() > NEAR * policy.thresholdMs();
    // No busy machine makes a program sleep, or adds so much CPU time.
    boolean isFarTooSlow =
        result.cutShort()
            && policy.cutMs() > BusyMachine.SLOWDOWN * referee.limits().timeMs()
            && result.cpuMs() > policy.cutMs();
    if (policy.cutMs() == policy.cutAloneMs()
        && (isFarTooSlow || (result.untimed().sleptThrough() && !isNear))) {
      return false;
    }
    return result.verdict() == Verdict.TLE || isNear;
  }
}

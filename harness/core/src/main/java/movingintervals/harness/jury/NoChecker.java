package movingintervals.harness.jury;

import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/** For an interactive problem in which the interactor alone decides. */
public record NoChecker(String problem) implements OutputChecker {
  @Override
  public CheckerResult check(TestData test, Data output, RunMode mode) {
    throw Fault.usage(
        problem + " is interactive, so an output alone cannot be checked; use 'judge'");
  }

  @Override
  public String fingerprint() {
    return "none";
  }

  @Override
  public JuryCode code() {
    return new JuryCode.None();
  }
}

package movingintervals.harness.problem;

import java.io.IOException;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;

/** Decides whether an output is right. Thread-safe. */
public interface OutputChecker {
  CheckerResult check(TestData test, Data output, RunMode mode) throws IOException;

  default CheckerResult check(TestData test, Data output) throws IOException {
    return check(test, output, RunMode.MEASURED);
  }

  /** Whether the checker result may depend on the test's group. */
  default boolean seesTheGroup() throws IOException {
    return false;
  }

  /** False if the package ignores this checker's points, even if its code awards them. */
  default boolean mayAwardPoints() {
    return true;
  }

  /** Whether it compares the numbers of this test within a tolerance that the package sets. */
  default boolean hasTolerance(TestData test) {
    return false;
  }

  /** Whether it accepts only outputs that have the tokens of the answer. */
  default boolean comparesTokens() {
    return false;
  }

  JuryCode code() throws IOException;

  /**
   * Changes with anything that could change a checker result, apart from the test and the tool
   * itself.
   */
  String fingerprint() throws IOException;
}

package movingintervals.harness.run;

import java.io.IOException;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.function.FailableFunction;

/** How a program is to be run. */
public sealed interface RunMode {
  RunMode MEASURED = new Measured();
  RunMode FAST = new Fast(Long.MAX_VALUE);

  /**
   * A measured run: in a new process and a new sandbox. Its time, memory and stderr are recorded.
   */
  record Measured() implements RunMode {}

  /** A fast run: in a worker if that is possible. The worker is stopped after this time. */
  record Fast(long patienceMs) implements RunMode {}

  /**
   * Does some work with fast runs. A worker cannot report what went wrong, so after a fault the
   * work is repeated with measured runs.
   */
  static <T> T fastFirst(FailableFunction<RunMode, T, IOException> work) throws IOException {
    try {
      return work.apply(FAST);
    } catch (Fault unexplained) {
      return work.apply(MEASURED);
    }
  }
}

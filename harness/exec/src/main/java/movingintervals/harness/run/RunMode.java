package movingintervals.harness.run;

import java.io.IOException;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.function.FailableFunction;

/** How a program is to be run. */
public sealed interface RunMode {
  RunMode MEASURED = new Measured();
  RunMode FAST = new Fast(Long.MAX_VALUE);

  /** In a new process and a new sandbox, with its time, memory and stderr. */
  record Measured() implements RunMode {}

  /** In a worker if that is possible, and for no longer than this. */
  record Fast(long patienceMs) implements RunMode {}

  /**
   * Does some work fast. A worker cannot say what went wrong, so after a fault the work is done
   * again, measured.
   */
  static <T> T fastFirst(FailableFunction<RunMode, T, IOException> work) throws IOException {
    try {
      return work.apply(FAST);
    } catch (Fault unexplained) {
      return work.apply(MEASURED);
    }
  }
}

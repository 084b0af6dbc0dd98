package movingintervals.harness.run;

import java.io.IOException;
import movingintervals.harness.run.Execution.Stop;
import org.apache.commons.lang3.function.FailableBooleanSupplier;

/**
 * Holds one running program to its limits.
 *
 * <p>Busy cores delay only a program that has work to do. So one that has long been asleep at the
 * wall limit is left until its sleep alone fills that limit, which shows that no repeat would help.
 */
final class Watch {
  /** More than the timers of a runtime take while its program sleeps. */
  private static final long SIGN_OF_LIFE_MS = 10;

  /** After such a gap the judge itself was suspended, and may have kept the program waiting. */
  private static final long ABSENCE_MS = 1000;

  private final RunLimits limits;
  private long wallMsAtLastLook;
  private long cpuMsAtLastSign;
  private long wallMsAtLastSign;
  private boolean sleptThrough;

  Watch(RunLimits limits) {
    this.limits = limits;
  }

  /**
   * The limit that the program has reached, if any.
   *
   * @param isAsleep whether neither it nor any program that it talks to wants a core
   */
  Stop look(Usage usage, long wallMs, FailableBooleanSupplier<IOException> isAsleep)
      throws IOException {
    if (usage.peakKiB() > limits.memoryKiB()) {
      return Stop.MEMORY;
    }
    if (usage.tasks() > RunLimits.TASKS) {
      return Stop.TASKS;
    }
    if (usage.cpuMs() > limits.cpuMs()) {
      return Stop.CPU;
    }
    if (usage.cpuMs() - cpuMsAtLastSign > SIGN_OF_LIFE_MS
        || wallMs - wallMsAtLastLook > ABSENCE_MS) {
      cpuMsAtLastSign = usage.cpuMs();
      wallMsAtLastSign = wallMs;
    }
    wallMsAtLastLook = wallMs;
    if (wallMs <= limits.wallMs()) {
      return Stop.NONE;
    }
    long asleepMs = wallMs - wallMsAtLastSign;
    if (2 * asleepMs < limits.wallMs() || !isAsleep.getAsBoolean()) {
      return Stop.WALL;
    }
    sleptThrough = asleepMs > limits.wallMs();
    return sleptThrough ? Stop.WALL : Stop.NONE;
  }

  /** Whether it was stopped after sleeping for as long as the wall limit. */
  boolean sleptThrough() {
    return sleptThrough;
  }
}

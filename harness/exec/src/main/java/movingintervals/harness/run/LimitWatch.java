package movingintervals.harness.run;

import java.io.IOException;
import movingintervals.harness.run.Execution.Stop;
import org.apache.commons.lang3.function.FailableBooleanSupplier;

/**
 * Holds one running program to its limits.
 *
 * <p>The wall limit counts only the program's own time: when it runs and when it sleeps. If it had
 * little CPU time since the last look and is not asleep now, it was waiting for a core.
 */
final class LimitWatch {
  /** After a longer gap between two looks, the judge itself was suspended. */
  private static final long LONGEST_GAP_MS = 1000;

  /** A program that ran for this share of the time since the last look was not waiting. */
  private static final double RUNNING_SHARE = 0.8;

  /** The judge gives up after it has waited for a core for this many wall limits. */
  private static final int WALL_LIMITS_OF_WAITING = 20;

  private final RunLimits limits;
  private long elapsedMs;
  private long cpuMs;
  private long ownMs;
  private long waitedMs;

  LimitWatch(RunLimits limits) {
    this.limits = limits;
  }

  /**
   * The limit that the program has reached, if any.
   *
   * @param isAsleep whether nothing wants a core: not the program, and nothing that it waits for
   */
  Stop look(Usage usage, long nowMs, FailableBooleanSupplier<IOException> isAsleep)
      throws IOException {
    if (usage.peakKiB() > limits.memoryKiB()) {
      return Stop.MEMORY;
    }
    if (usage.tasks() > RunLimits.TASKS) {
      return Stop.TASKS;
    }
    long gapMs = Math.max(0, Math.min(nowMs - elapsedMs, LONGEST_GAP_MS));
    long ranMs = Math.min(gapMs, usage.cpuMs() - cpuMs);
    long chargedMs = ranMs >= RUNNING_SHARE * gapMs || isAsleep.getAsBoolean() ? gapMs : ranMs;
    ownMs += chargedMs;
    waitedMs += gapMs - chargedMs;
    elapsedMs = Math.max(elapsedMs, nowMs);
    cpuMs = usage.cpuMs();

    // A busy machine adds CPU time too, so the program goes on until that cannot be the cause.
    if (cpuMs > limits.cpuMs() * (wasStarved() ? BusyMachine.SLOWDOWN : 1)) {
      return Stop.CPU;
    }
    if (ownMs > limits.wallMs()) {
      return Stop.WALL;
    }
    if (waitedMs > WALL_LIMITS_OF_WAITING * limits.wallMs()) {
      throw BusyMachine.fault(
          "a program waited "
              + waitedMs / 1000
              + " s for a core, and ran for only "
              + cpuMs
              + " ms");
    }
    return Stop.NONE;
  }

  /** The wall time of a program that has ended, without its waits for a core. */
  long ownWallMs(long nowMs) {
    return ownMs + Math.max(0, Math.min(nowMs - elapsedMs, Runner.SAMPLE_MS));
  }

  boolean wasStarved() {
    return BusyMachine.starves(cpuMs, waitedMs);
  }
}

package movingintervals.harness.run;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import movingintervals.harness.run.Execution.Stop;
import movingintervals.harness.support.Scheduler;
import org.apache.commons.lang3.function.FailableBooleanSupplier;

/**
 * Checks one running program against its limits.
 *
 * <p>The wall limit counts only the time in which the program runs or sleeps. If the program used
 * little CPU time since the last sample and is not asleep now, it was waiting for a core.
 */
final class LimitWatch {
  /** A longer gap between two samples means that the harness itself was suspended. */
  private static final long LONGEST_GAP_MS = 1000;

  /** A program that ran for this share of the time since the last sample was not waiting. */
  private static final double RUNNING_SHARE = 0.8;

  /**
   * The harness gives up when a program has waited for a core for this multiple of the wall limit.
   */
  private static final int WALL_LIMITS_OF_WAITING = 20;

  /** After so long asleep, a program lets another one use its core. */
  private static final long SLEEP_BEFORE_A_LOAN_MS = 20;

  /** Many copies of a larger program could fill the memory. */
  private static final long MOST_KIB_OF_A_LENDER = 128 << 10;

  /** Looking at many sleeping programs would take a core itself. */
  private static final long LONGEST_PAUSE_MS = 80;

  private static final int PAUSES_A_SLEEP = 10;

  private final RunLimits limits;
  private long elapsedMs;
  private long cpuMs;
  private long ownMs;
  private long waitedMs;
  private long asleepMs;

  /** Negative until it is first needed. */
  private long mostLoans = -1;

  LimitWatch(RunLimits limits) {
    this.limits = limits;
  }

  /**
   * The limit that the program has reached, if any.
   *
   * @param isAsleep whether neither the program nor anything that it waits for needs a core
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
    boolean ran = ranMs >= RUNNING_SHARE * gapMs;
    boolean sleeps = !ran && isAsleep.getAsBoolean();
    long chargedMs = ran || sleeps ? gapMs : ranMs;
    if (gapMs > 0) {
      asleepMs = sleeps && ranMs == 0 ? asleepMs + gapMs : 0;
      boolean lends = asleepMs >= SLEEP_BEFORE_A_LOAN_MS && usage.peakKiB() <= MOST_KIB_OF_A_LENDER;
      if (lends && mostLoans < 0) {
        mostLoans = loansThatFit();
      }
      Scheduler.noteSleep(lends, mostLoans);
    }
    ownMs += chargedMs;
    waitedMs += gapMs - chargedMs;
    elapsedMs = Math.max(elapsedMs, nowMs);
    cpuMs = usage.cpuMs();

    // A busy machine also adds CPU time, so a starved program runs until that cannot be the cause.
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

  /**
   * If all sleeping programs wake and reach their limit, they take half of the machine's memory.
   */
  private long loansThatFit() {
    long bytes =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    return (bytes >> 10) / 2 / Math.max(1, limits.memoryKiB());
  }

  /** The time until the next look, which grows while the program sleeps. */
  long pauseMs(long usualMs) {
    return Math.max(usualMs, Math.min(asleepMs / PAUSES_A_SLEEP, LONGEST_PAUSE_MS));
  }

  /** The wall time of a program that has ended, without its waits for a core. */
  long ownWallMs(long nowMs) {
    return ownMs + Math.max(0, Math.min(nowMs - elapsedMs, pauseMs(Runner.SAMPLE_MS)));
  }

  boolean wasStarved() {
    return BusyMachine.starves(cpuMs, waitedMs);
  }
}

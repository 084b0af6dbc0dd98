package movingintervals.harness.problem;

import java.io.Serializable;
import java.math.BigDecimal;
import movingintervals.harness.support.Yaml;

/** A problem's limits on one run. */
public record Limits(long timeMs, long memoryMiB, long outputMiB) implements Serializable {
  public static final long MAX_TIME_MS = 600_000;
  public static final long MIN_MEMORY_MIB = 16;
  public static final long MAX_MEMORY_MIB = 65_536;
  public static final long MAX_OUTPUT_MIB = 1024;

  /**
   * The reference solution must stay below the limits by this factor. A slow solution must exceed
   * the time limit by this factor.
   */
  public static final int MARGIN = 2;

  /** Reads a time that is given in seconds. */
  public static long millisecondsIn(Yaml seconds) {
    long ms = Math.round(seconds.decimal().doubleValue() * 1000);
    if (ms < 1 || ms > MAX_TIME_MS) {
      throw seconds.fault(
          "expected from 0.001 to "
              + MAX_TIME_MS / 1000
              + " seconds, found '"
              + seconds.text()
              + "'");
    }
    return ms;
  }

  /** The limits for a machine that is slower by this factor. */
  public Limits scaled(double timeScale) {
    return new Limits(Math.max(1, Math.round(timeMs * timeScale)), memoryMiB, outputMiB);
  }

  public Limits withTime(long otherMs) {
    return new Limits(otherMs, memoryMiB, outputMiB);
  }

  /** The time limit in seconds, without needless zeros. */
  public String seconds() {
    return BigDecimal.valueOf(timeMs, 3).stripTrailingZeros().toPlainString();
  }

  /** The time limit with its unit. */
  public String inWords() {
    return seconds() + (timeMs == 1000 ? " second" : " seconds");
  }

  public long memoryKiB() {
    return memoryMiB << 10;
  }

  /** Rounds up, so that a value over a limit never looks equal to the limit. */
  public static long mib(long kib) {
    return (kib + 1023) >> 10;
  }
}

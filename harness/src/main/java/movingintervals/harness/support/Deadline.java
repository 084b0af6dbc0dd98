package movingintervals.harness.support;

import java.io.InterruptedIOException;
import java.time.Duration;

/** A moment by which some work is to end. */
public record Deadline(long nanos) {
  public static final Deadline NEVER = after(Duration.ofDays(10_000));

  public static Deadline after(Duration time) {
    return new Deadline(System.nanoTime() + time.toNanos());
  }

  /** Work that asks this is also the work that an interrupt ends. */
  public boolean isAhead() throws InterruptedIOException {
    Workers.requireNoInterrupt();
    return !left().isNegative();
  }

  public Duration left() {
    return Duration.ofNanos(nanos - System.nanoTime());
  }

  /** The moment at which this share of what is left has gone. */
  public Deadline share(double share) {
    return after(Duration.ofNanos(Math.round(left().toNanos() * share)));
  }
}

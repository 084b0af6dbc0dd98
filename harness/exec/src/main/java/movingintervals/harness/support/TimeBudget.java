package movingintervals.harness.support;

import java.io.InterruptedIOException;
import java.time.Duration;

/** The time that is left for some work. */
public record TimeBudget(Clock clock, long endNanos) {
  public static final TimeBudget UNLIMITED =
      new TimeBudget(() -> 0, Duration.ofDays(10_000).toNanos());
  public static final TimeBudget SPENT = new TimeBudget(() -> 0, 0);

  /** Whether time is left. Long work calls this often, so it also throws after an interrupt. */
  public boolean hasTime() throws InterruptedIOException {
    Interrupts.check();
    return !isSpent();
  }

  public boolean isSpent() {
    return endNanos - clock.nanos() <= 0;
  }

  public Duration left() {
    return Duration.ofNanos(endNanos - clock.nanos());
  }

  /** A budget for this share of the time that is left. */
  public TimeBudget share(double share) {
    return clock.budget(Duration.ofNanos(Math.round(left().toNanos() * share)));
  }

  /** A budget that ends earlier, and so keeps this time for later work. */
  public TimeBudget keeping(Duration reserve) {
    return new TimeBudget(clock, endNanos - reserve.toNanos());
  }
}

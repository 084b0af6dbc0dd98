package movingintervals.harness.support;

import java.time.Duration;
import java.util.concurrent.TimeUnit;

/** The source of time for every budget and every estimate. A test supplies its own. */
public interface Clock {
  Clock SYSTEM = System::nanoTime;

  /** Only the difference between two readings has a meaning. */
  long nanos();

  /** Measures the time from now on. */
  default Stopwatch start() {
    return new Stopwatch(this, nanos());
  }

  /** A budget that ends after this time. */
  default TimeBudget budget(Duration time) {
    return new TimeBudget(this, nanos() + time.toNanos());
  }

  /** The time that has passed since some moment. */
  record Stopwatch(Clock clock, long startNanos) {
    public long nanos() {
      return clock.nanos() - startNanos;
    }

    public long millis() {
      return TimeUnit.NANOSECONDS.toMillis(nanos());
    }
  }
}

package movingintervals.algorithms;

import java.time.Duration;
import java.util.Locale;

/** Holds one search to its budget, both in advance and as it goes. */
final class Meter {
  private static final int STEPS_BETWEEN_LOOKS = 1 << 14;
  private static final double SHARE_BEFORE_JUDGING = 0.1;

  /** A sweep's pace is uneven, so only this many budgets ahead count as hopeless. */
  private static final int PACE_TOLERANCE = 3;

  /** Unwinds a search. */
  static final class OverBudget extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private final int atLeast;

    private OverBudget(String reason, int atLeast) {
      super(reason, null, false, false);
      this.atLeast = atLeast;
    }

    OverBudget needing(int moves) {
      return new OverBudget(String.valueOf(getMessage()), moves);
    }

    Result.Refused refusal() {
      return new Result.Refused(String.valueOf(getMessage()), atLeast);
    }
  }

  private final double allowedSeconds;
  private final long allowedBytes;
  private final long startNanos = System.nanoTime();
  private String work = "the search";
  private int atLeast;
  private long steps;
  private long nextLook = STEPS_BETWEEN_LOOKS;

  Meter(Duration time, long bytes) {
    allowedSeconds = time.getSeconds() + time.getNano() / 1e9;
    allowedBytes = bytes;
  }

  /** Names the work that comes next, and the moves that are known by now to be needed. */
  void begin(String work, int atLeast) {
    this.work = work;
    this.atLeast = atLeast;
  }

  /** Refuses work that is expected not to fit in what is left. */
  void expect(double seconds, double bytes) {
    if (bytes > allowedBytes) {
      throw refuse(
          String.format(Locale.ROOT, "would need about %,.0f MiB", Math.ceil(bytes / (1 << 20))),
          memoryBudget());
    }
    if (seconds() + seconds > allowedSeconds) {
      throw refuse(
          String.format(Locale.ROOT, "would take about %,.1f s more", seconds), timeBudget());
    }
  }

  void hold(long bytes) {
    if (bytes > allowedBytes) {
      throw refuse("needs too much memory", memoryBudget());
    }
  }

  void step(long count) {
    steps += count;
    if (steps >= nextLook) {
      nextLook = steps + STEPS_BETWEEN_LOOKS;
      if (Thread.currentThread().isInterrupted()) {
        throw new OverBudget(work + " was interrupted", atLeast);
      }
      if (seconds() > allowedSeconds) {
        throw refuse("takes too long", timeBudget());
      }
    }
  }

  OverBudget tooLarge(String reason) {
    return new OverBudget(work + " " + reason, atLeast);
  }

  /** Refuses work that has gone on for a while at a pace far too slow to finish. */
  void expectRest(double sinceSeconds, double shareDone) {
    double spent = seconds() - sinceSeconds;
    double rest = spent * (1 - shareDone) / shareDone;
    if (spent > allowedSeconds * SHARE_BEFORE_JUDGING && rest > allowedSeconds * PACE_TOLERANCE) {
      expect(rest, 0);
    }
  }

  long steps() {
    return steps;
  }

  double seconds() {
    return (System.nanoTime() - startNanos) / 1e9;
  }

  private OverBudget refuse(String excess, String budget) {
    return new OverBudget(work + " " + excess + ", and the budget is " + budget, atLeast);
  }

  private String timeBudget() {
    return String.format(Locale.ROOT, "%,.1f s", allowedSeconds);
  }

  private String memoryBudget() {
    return String.format(Locale.ROOT, "%,d MiB", allowedBytes >> 20);
  }
}

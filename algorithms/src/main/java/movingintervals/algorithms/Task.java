package movingintervals.algorithms;

/**
 * A problem whose total length allows a solution. The four joining goals differ only in where the
 * finished block may start.
 */
final class Task {
  private final Goal goal;
  private final Interval target;
  private final Intervals intervals;
  private final long totalLength;

  Task(Goal goal, Interval target, Intervals intervals) {
    this.goal = goal;
    this.target = target;
    this.intervals = intervals;
    this.totalLength = intervals.totalLength();
    if (goal.joins() && totalLength == Intervals.HUGE) {
      throw new IllegalArgumentException(
          "the joined intervals would be longer than " + (Intervals.HUGE - 1));
    }
  }

  Goal goal() {
    return goal;
  }

  Interval target() {
    return target;
  }

  Intervals intervals() {
    return intervals;
  }

  long totalLength() {
    return totalLength;
  }

  /** A free block can always begin with the first interval that stays. */
  long earliestBlockStart() {
    return switch (goal) {
      case JOIN -> -Interval.MAX_COORDINATE;
      case J_COVER -> target.end() - totalLength;
      default -> target.start();
    };
  }

  long latestBlockStart() {
    return switch (goal) {
      case JOIN -> Interval.MAX_COORDINATE;
      case J_COVER -> target.start();
      default -> target.end() - totalLength;
    };
  }
}

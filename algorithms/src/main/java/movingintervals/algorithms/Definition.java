package movingintervals.algorithms;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The goals as they are worded. */
final class Definition {
  private Definition() {}

  static boolean holds(Goal goal, Interval target, Intervals intervals, long[] positions) {
    if (positions.length != intervals.size()) {
      throw new IllegalArgumentException(
          positions.length + " positions do not go with " + intervals.size() + " intervals");
    }
    boolean disjoint = true;
    boolean joined = true;
    boolean inside = true;
    long coveredTo = target.start();
    long previousEnd = 0;
    Integer[] leftToRight =
        IntStream.range(0, positions.length)
            .boxed()
            .sorted(Comparator.comparingLong(i -> positions[i]))
            .toArray(Integer[]::new);
    for (int place = 0; place < leftToRight.length; place++) {
      long start = positions[leftToRight[place]];
      long length = intervals.length(leftToRight[place]);
      if (start > Long.MAX_VALUE - length) {
        return false; // not an interval of longs
      }
      disjoint &= place == 0 || start >= previousEnd;
      joined &= place == 0 || start == previousEnd;
      previousEnd = start + length;
      inside &= start >= target.start() && previousEnd <= target.end();
      if (start <= coveredTo) {
        coveredTo = Math.max(coveredTo, previousEnd);
      }
    }
    boolean covers = coveredTo >= target.end();
    return switch (goal) {
      case PACK -> disjoint && inside;
      case COVER -> covers;
      case JOIN -> joined;
      case J_PACK -> joined && inside;
      case J_COVER -> joined && covers;
      case TILE -> joined && inside && covers;
    };
  }
}

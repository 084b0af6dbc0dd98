package movingintervals.algorithms;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The goals as they are worded. */
final class Definition {
  private Definition() {}

  static boolean holds(Goal goal, Interval target, Intervals intervals, long[] positions) {
    boolean disjoint = true;
    boolean joined = true;
    boolean inside = true;
    long coveredTo = target.start();
    long previousEnd = 0;
    Integer[] leftToRight = leftToRight(positions);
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

  static boolean holdsOnCircle(Goal goal, long circumference, Intervals arcs, long[] positions) {
    if (LongStream.of(positions).anyMatch(start -> start < 0 || start >= circumference)) {
      return false;
    }
    // What wraps past zero is there when the walk round the circle begins.
    long reached =
        IntStream.range(0, positions.length)
                .mapToLong(i -> positions[i] + arcs.length(i))
                .max()
                .orElse(0)
            - circumference;
    boolean disjoint = true;
    int gaps = positions.length == 0 ? 1 : 0;
    for (int arc : leftToRight(positions)) {
      disjoint &= positions[arc] >= reached;
      gaps += positions[arc] > reached ? 1 : 0;
      reached = Math.max(reached, positions[arc] + arcs.length(arc));
    }
    return switch (goal) {
      case PACK -> disjoint;
      case COVER -> gaps == 0;
      case TILE -> disjoint && gaps == 0;
      default -> disjoint && gaps <= 1;
    };
  }

  private static Integer[] leftToRight(long[] positions) {
    return IntStream.range(0, positions.length)
        .boxed()
        .sorted(Comparator.comparingLong(i -> positions[i]))
        .toArray(Integer[]::new);
  }
}

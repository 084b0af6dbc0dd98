package movingintervals.algorithms;

import java.util.Arrays;
import java.util.function.Predicate;

/** The two goals exactly as they are worded, and a search over all final positions. */
final class Definitions {
  private Definitions() {}

  static boolean isBlockInside(long[] positions, long length, long target) {
    long[] sorted = Arrays.stream(positions).sorted().toArray();
    for (int i = 1; i < sorted.length; i++) {
      if (sorted[i] != sorted[i - 1] + length) {
        return false;
      }
    }
    return sorted[0] >= 0 && sorted[sorted.length - 1] <= target - length;
  }

  static boolean covers(long[] positions, long length, long target) {
    long covered = 0;
    for (long x : Arrays.stream(positions).sorted().toArray()) {
      if (x <= covered) {
        covered = Math.max(covered, x + length);
      }
    }
    return covered >= target;
  }

  /** Lets every interval stay or go to any integer in [0, target). */
  static int fewestMoves(long[] starts, long target, Predicate<long[]> goal) {
    return search(starts.clone(), 0, target, goal);
  }

  private static int search(long[] positions, int index, long target, Predicate<long[]> goal) {
    if (index == positions.length) {
      return goal.test(positions) ? 0 : Integer.MAX_VALUE / 2;
    }
    long start = positions[index];
    int fewest = search(positions, index + 1, target, goal);
    for (long x = 0; x < target && fewest > 1; x++) {
      positions[index] = x;
      fewest = Math.min(fewest, 1 + search(positions, index + 1, target, goal));
    }
    positions[index] = start;
    return fewest;
  }
}

// Searches for the penalty only up to n / d, since d drops cannot each gain more UFOs than that.
// Divides by zero when n * l = b, where no UFO is spare and d = n - floor(b / l) is 0.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class AssumesSpareUfo {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] ranks = rank(readPositions(input, count, length, beach), length);
    System.out.println(count - mostStaying(ranks, count - beach / length));
  }

  private static int mostStaying(int[] ranks, int allowedDrops) {
    int low = 0;
    int high = (ranks.length - 2) / allowedDrops;
    while (low < high) {
      int middle = (low + high) / 2;
      if (bestScore(ranks, middle) - bestScore(ranks, middle + 1) > allowedDrops) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return bestScore(ranks, low) + low * allowedDrops;
  }

  /** Returns the largest (UFOs staying - penalty * drops) of a chain between the sentinels. */
  private static int bestScore(int[] ranks, int penalty) {
    int count = ranks.length - 2;
    if (penalty == 0) {
      return count;
    }
    // The window of penalty entries from top on holds the lowest last rank for each high score.
    int[] tails = new int[penalty + count];
    Arrays.fill(tails, 0, penalty, ranks[0]);
    int top = 0;
    for (int i = 1; i <= count; i++) {
      int slot = firstAtLeast(tails, top, top + penalty, ranks[i]);
      tails[slot] = ranks[i];
      if (slot == top + penalty) {
        top++;
      }
    }
    return firstAtLeast(tails, top, top + penalty, ranks[count + 1]) - penalty;
  }

  private static int firstAtLeast(int[] sorted, int from, int to, int value) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) / 2;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Ranks from 1. A step that does not raise the rank is a drop, and costs one spare UFO. */
  private static int[] rank(int[] positions, int length) {
    long[] keys = new long[positions.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = positions[i] - ((long) Math.floorMod(positions[i], length) << 31);
    }
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ranks[i] = Arrays.binarySearch(sorted, keys[i]) + 1;
    }
    return ranks;
  }

  /** Returns the positions clamped to [-length, beach] and sorted, with a sentinel at each end. */
  private static int[] readPositions(StreamTokenizer input, int count, int length, int beach)
      throws IOException {
    int[] positions = new int[count + 2];
    positions[0] = -length;
    for (int i = 1; i <= count; i++) {
      positions[i] = Math.max(-length, Math.min(nextInt(input), beach));
    }
    positions[count + 1] = beach;
    Arrays.sort(positions);
    return positions;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

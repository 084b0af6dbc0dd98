// Blue Puppy and UFOs: the model solution.
//
// Idea. Put a sentinel UFO just outside each end of the beach, and read the UFOs that stay from
// left to right. Filling the gaps between them takes floor(b / l) UFOs in all, those that stay
// included, plus one for every drop: a step on which x mod l grows or x repeats. So we want a
// longest chain with at most d = n - floor(b / l) drops.
//
// Why it is right. That length is concave in d. So if G(p) is the best score (staying - p * drops)
// of any chain, it is the minimum of the convex function G(p) + p * d over the penalties p >= 0.
//
// Cost. A binary search over p, in which each G(p) is one sweep as for a longest increasing
// subsequence: O(n log^2 n) time and O(n) memory.
//
// Overflow. Positions are shifted into [0, b + l], and b + l <= 2 * 10^9 fits an int. A key is a
// long below 2^61 in absolute value. The search keeps p * d at most n.

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

public final class Reference {
  public static void main(String[] args) throws IOException {
    Input input = new Input(System.in);
    int count = input.nextInt();
    int length = input.nextInt();
    int beach = input.nextInt();

    // A UFO that misses the beach is as useless as one that only touches its end.
    int[] positions = new int[count + 2];
    for (int i = 1; i <= count; i++) {
      positions[i] = Math.max(-length, Math.min(input.nextInt(), beach)) + length;
    }
    positions[count + 1] = beach + length;
    Arrays.sort(positions);

    // A step is free of a drop just when the key rises.
    long[] keys = new long[positions.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = positions[i] - ((long) (positions[i] % length) << 31);
    }
    System.out.println(count - mostStaying(keys, count - beach / length));
  }

  private static int mostStaying(long[] keys, int allowedDrops) {
    // The best penalty is what one more drop would gain, and no earlier drop gains less.
    int low = 0;
    int high = (keys.length - 2) / Math.max(allowedDrops, 1);
    while (low < high) {
      int middle = (low + high) / 2;
      if (bestScore(keys, middle) - bestScore(keys, middle + 1) > allowedDrops) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return bestScore(keys, low) + low * allowedDrops;
  }

  /** Returns the largest (UFOs staying - penalty * drops) of a chain between the sentinels. */
  private static int bestScore(long[] keys, int penalty) {
    int count = keys.length - 2;
    // tails[i] is the lowest key that ends a chain scoring at least i + 1 - penalty. Only the
    // window [best, best + penalty) matters, as a drop from the best chain beats all below it.
    long[] tails = new long[count + penalty];
    Arrays.fill(tails, 0, penalty, keys[0]);
    int best = 0;
    for (int i = 1; i <= count; i++) {
      int slot = firstNotBelow(keys[i], tails, best, best + penalty);
      tails[slot] = keys[i];
      if (slot == best + penalty) {
        best++;
      }
    }
    return firstNotBelow(keys[count + 1], tails, best, best + penalty) - penalty;
  }

  /** Returns the first index in the sorted range whose tail is at least the key, or its end. */
  private static int firstNotBelow(long key, long[] tails, int from, int to) {
    int low = from;
    int high = to;
    while (low < high) {
      int middle = (low + high) / 2;
      if (tails[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Scanner would take most of the time. */
  private static final class Input {
    private final byte[] bytes;
    private int cursor;

    Input(InputStream stream) throws IOException {
      bytes = stream.readAllBytes();
    }

    int nextInt() {
      while (bytes[cursor] <= ' ') {
        cursor++;
      }
      int sign = 1;
      if (bytes[cursor] == '-') {
        sign = -1;
        cursor++;
      }
      int value = 0;
      while (cursor < bytes.length && bytes[cursor] >= '0') {
        value = value * 10 + (bytes[cursor++] - '0');
      }
      return sign * value;
    }
  }
}

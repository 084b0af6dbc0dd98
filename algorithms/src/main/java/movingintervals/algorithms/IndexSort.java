package movingintervals.algorithms;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Stable radix sorting of indices by a key, without boxing. */
final class IndexSort {
  private static final int MOST_DIGIT_BITS = 11;

  private IndexSort() {}

  /** Returns 0 to size - 1 in ascending order of key. */
  static int[] by(int size, IntToLongFunction key) {
    int[] indices = new int[size];
    Arrays.setAll(indices, i -> i);
    return by(indices, key);
  }

  /** Returns the indices in ascending order of key; equal keys keep their order. */
  static int[] by(int[] indices, IntToLongFunction key) {
    int size = indices.length;
    long[] keys = new long[size];
    long least = Long.MAX_VALUE;
    long greatest = Long.MIN_VALUE;
    for (int i = 0; i < size; i++) {
      keys[i] = key.applyAsLong(indices[i]);
      least = Math.min(least, keys[i]);
      greatest = Math.max(greatest, keys[i]);
    }
    int keyBits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
    // There are never many more buckets than keys, so that tiny inputs stay cheap.
    int digitBits =
        Math.min(MOST_DIGIT_BITS, 1 + Integer.SIZE - Integer.numberOfLeadingZeros(size));
    int mask = (1 << digitBits) - 1;
    int[] order = indices.clone();
    int[] nextOrder = new int[size];
    long[] nextKeys = new long[size];
    for (int shift = 0; shift < keyBits; shift += digitBits) {
      int[] starts = new int[mask + 2];
      for (long value : keys) {
        starts[((int) ((value - least) >>> shift) & mask) + 1]++;
      }
      for (int digit = 0; digit < mask; digit++) {
        starts[digit + 1] += starts[digit];
      }
      for (int i = 0; i < size; i++) {
        int place = starts[(int) ((keys[i] - least) >>> shift) & mask]++;
        nextKeys[place] = keys[i];
        nextOrder[place] = order[i];
      }
      System.arraycopy(nextKeys, 0, keys, 0, size);
      System.arraycopy(nextOrder, 0, order, 0, size);
    }
    return order;
  }
}

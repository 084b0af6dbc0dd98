package movingintervals.algorithms;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** Stable sorting of indices by a key, without boxing. */
final class IndexSort {
  private IndexSort() {}

  static int[] identity(int size) {
    int[] indices = new int[size];
    Arrays.setAll(indices, i -> i);
    return indices;
  }

  /** Returns the indices in ascending order of key; equal keys keep their order. */
  static int[] by(int[] indices, IntToLongFunction key) {
    int size = indices.length;
    long[] keys = new long[size];
    Arrays.setAll(keys, i -> key.applyAsLong(indices[i]));
    long[] sortedKeys = keys.clone();
    Arrays.sort(sortedKeys);
    int[] equalKeysPlaced = new int[size];
    int[] sorted = new int[size];
    for (int i = 0; i < size; i++) {
      int first = firstOccurrence(sortedKeys, keys[i]);
      sorted[first + equalKeysPlaced[first]++] = indices[i];
    }
    return sorted;
  }

  private static int firstOccurrence(long[] sortedKeys, long key) {
    int low = 0;
    int high = sortedKeys.length - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sortedKeys[middle] < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

package movingintervals.algorithms;

import java.util.Arrays;

/**
 * J-Pack for equal lengths (section 2 of the paper). Intervals that stay share a remainder modulo
 * the length, so each remainder is scanned on its own for the block that holds most of them.
 */
final class JoinedPack {
  private JoinedPack() {}

  static long[] positions(long[] starts, long length, long target) {
    return fillBlock(starts, length, bestBlockStart(starts, length, target));
  }

  private static long bestBlockStart(long[] starts, long length, long target) {
    long blockLength = starts.length * length;
    long slots = target / length;
    // remainder * slots + slot orders by remainder, then position, and stays below the target.
    long[] keys =
        Arrays.stream(starts)
            .filter(x -> x >= 0 && x <= target - length && x % length + blockLength <= target)
            .map(x -> x % length * slots + x / length)
            .sorted()
            .toArray();
    long[] candidates = new long[keys.length];
    int count = 0;
    int first = 0;
    int mostKept = 0;
    long bestStart = 0;
    for (long key : keys) {
      long remainder = key / slots;
      long x = key % slots * length + remainder;
      if (count > 0 && candidates[count - 1] == x) {
        continue;
      }
      candidates[count++] = x;
      while (candidates[first] % length != remainder || x - candidates[first] >= blockLength) {
        first++;
      }
      if (count - first > mostKept) {
        mostKept = count - first;
        // End the block with x, or begin as far left as this remainder allows.
        bestStart = Math.max(remainder, x + length - blockLength);
      }
    }
    return bestStart;
  }

  /** Leaves one interval in each slot that has one, and sends the others to the empty slots. */
  private static long[] fillBlock(long[] starts, long length, long blockStart) {
    int n = starts.length;
    boolean[] slotTaken = new boolean[n];
    boolean[] stays = new boolean[n];
    for (int i = 0; i < n; i++) {
      long x = starts[i];
      if (x >= blockStart && x < blockStart + n * length && (x - blockStart) % length == 0) {
        int slot = (int) ((x - blockStart) / length);
        stays[i] = !slotTaken[slot];
        slotTaken[slot] = true;
      }
    }
    long[] positions = starts.clone();
    int slot = 0;
    for (int i = 0; i < n; i++) {
      if (!stays[i]) {
        while (slotTaken[slot]) {
          slot++;
        }
        positions[i] = blockStart + slot++ * length;
      }
    }
    return positions;
  }
}

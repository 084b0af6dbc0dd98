package movingintervals.algorithms;

/**
 * The joining goals for one length (section 2 of the paper). Intervals that stay share a remainder
 * modulo the length, so each remainder is scanned on its own for the block that holds most of them.
 */
final class RemainderWindow {
  private RemainderWindow() {}

  static long[] positions(Task task) {
    long[] starts = task.intervals().starts;
    long length = task.intervals().length(0);
    return fillBlock(
        starts,
        length,
        bestBlockStart(
            starts,
            length,
            task.totalLength(),
            task.earliestBlockStart(),
            task.latestBlockStart()));
  }

  /** Where a block of this length holds most of the intervals. */
  static long bestBlockStart(
      long[] starts, long length, long blockLength, long earliest, long latest) {
    long firstToLast = blockLength - length;
    int[] order =
        IndexSort.by(
            IndexSort.by(starts.length, i -> starts[i]), i -> Math.floorMod(starts[i], length));
    long[] candidates = new long[starts.length];
    int count = 0;
    int first = 0;
    int mostKept = 0;
    long bestStart = earliest;
    for (int index : order) {
      long x = starts[index];
      if (x < earliest || (count > 0 && candidates[count - 1] == x)) {
        continue;
      }
      // End the block with x, or begin as far left as this remainder allows.
      long blockStart = Math.max(earliest + (x - earliest) % length, x - firstToLast);
      if (blockStart > latest) {
        continue;
      }
      candidates[count++] = x;
      while (candidates[first] < blockStart || (x - candidates[first]) % length != 0) {
        first++;
      }
      if (count - first > mostKept) {
        mostKept = count - first;
        bestStart = blockStart;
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
      long offset = starts[i] - blockStart;
      if (offset >= 0 && offset < n * length && offset % length == 0) {
        int slot = (int) (offset / length);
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

package movingintervals.algorithms;

/**
 * Cover for equal lengths (section 3.2 of the paper). Between two intervals that stay, the moved
 * ones waste part of a length exactly when the remainder rises or the two coincide. Ranking the
 * intervals turns each such step into a drop, and n - floor(target / length) drops can be afforded.
 */
final class Cover {
  private Cover() {}

  static long[] positions(long[] starts, long length, long target) {
    int n = starts.length;
    int[] byPosition = IndexSort.by(IndexSort.identity(n), i -> starts[i]);
    // Points 0 and n + 1 are fixed intervals that touch the target from outside.
    long[] points = new long[n + 2];
    points[0] = -length;
    points[n + 1] = target;
    for (int i = 0; i < n; i++) {
      points[i + 1] = Math.max(-length, Math.min(target, starts[byPosition[i]]));
    }
    boolean[] stays = new LongestChain(ranks(points, length)).within((int) (n - target / length));

    long[] positions = starts.clone();
    long coveredTo = 0;
    int mover = 0;
    for (int point = 1; point <= n + 1; point++) {
      if (!stays[point]) {
        continue;
      }
      for (; coveredTo < points[point]; coveredTo += length) {
        while (stays[mover]) {
          mover++;
        }
        positions[byPosition[mover - 1]] = coveredTo;
        mover++;
      }
      coveredTo = points[point] + length;
    }
    return positions;
  }

  /** Ranks the points by (remainder, -position, index), largest first. */
  private static int[] ranks(long[] points, long length) {
    int[] rightToLeft = IndexSort.by(IndexSort.identity(points.length), i -> -points[i]);
    int[] ascending = IndexSort.by(rightToLeft, i -> Math.floorMod(points[i], length));
    int[] ranks = new int[points.length];
    for (int place = 0; place < points.length; place++) {
      ranks[ascending[place]] = points.length - 1 - place;
    }
    return ranks;
  }
}

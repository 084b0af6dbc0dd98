package movingintervals.algorithms;

/**
 * Pack or Cover for one length, as a question about a permutation (section 3 of the paper).
 *
 * <p>The points are the sorted intervals and a fixed one just outside each end of the target. Those
 * that stay form a chain from the first point to the last. Between two of them the moved intervals
 * waste part of a length exactly when the rank falls: a drop. Only so many drops can be afforded,
 * and the longest chain within that number is the answer.
 */
final class Chains {
  final int[] ranks;

  /** For each point, the last one that may come right before it in a chain, or -1. */
  final int[] latestBefore;

  final int last;
  final int maxDrops;

  private final Task task;
  private final long length;
  private final int[] byPosition;

  /** Left ends, measured from the start of the target. */
  private final long[] points;

  Chains(Task task) {
    this.task = task;
    long[] starts = task.intervals().starts;
    long room = task.target().length();
    int n = starts.length;
    length = task.intervals().length(0);
    last = n + 1;
    byPosition = IndexSort.by(n, i -> starts[i]);
    points = new long[n + 2];
    points[0] = -length;
    points[last] = room;
    for (int i = 0; i < n; i++) {
      // An interval that misses the target is as useless as one that only touches it.
      points[i + 1] =
          Math.max(-length, Math.min(room, starts[byPosition[i]] - task.target().start()));
    }
    boolean packs = task.goal() == Goal.PACK;
    maxDrops = (int) Math.min(last, packs ? room / length - n : n - room / length);
    ranks = packs ? ranksForPacking() : ranksForCovering();
    latestBefore = new int[n + 2];
    for (int point = 0, before = -1; point <= last; point++) {
      while (before + 1 < point && (!packs || points[point] - points[before + 1] >= length)) {
        before++;
      }
      latestBefore[point] = before;
    }
  }

  int drop(int from, int to) {
    return ranks[from] > ranks[to] ? 1 : 0;
  }

  /** Lays the other intervals, left to right, into the gaps between the points of a chain. */
  long[] positionsKeeping(boolean[] stays) {
    long[] positions = task.intervals().starts.clone();
    // A gap takes another interval while one fits in it, or while any of it is bare.
    long leastGap = task.goal() == Goal.PACK ? length : 1;
    long filledTo = 0;
    int mover = 0;
    for (int point = 1; point <= last; point++) {
      if (!stays[point]) {
        continue;
      }
      for (; mover < last && points[point] - filledTo >= leastGap; mover++) {
        if (!stays[mover]) {
          positions[byPosition[mover - 1]] = task.target().start() + filledTo;
          filledTo += length;
        }
      }
      filledTo = points[point] + length;
    }
    return positions;
  }

  /** By (remainder, index), smallest first. */
  private int[] ranksForPacking() {
    return inverse(IndexSort.by(points.length, this::remainder), false);
  }

  /** By (remainder, -position, index), largest first. */
  private int[] ranksForCovering() {
    return inverse(
        IndexSort.by(IndexSort.by(points.length, i -> -points[i]), this::remainder), true);
  }

  private long remainder(int point) {
    return Math.floorMod(points[point], length);
  }

  private static int[] inverse(int[] order, boolean reversed) {
    int[] places = new int[order.length];
    for (int place = 0; place < order.length; place++) {
      places[order[place]] = reversed ? order.length - 1 - place : place;
    }
    return places;
  }
}

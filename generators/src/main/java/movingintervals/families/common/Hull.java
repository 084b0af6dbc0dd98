package movingintervals.families.common;

import java.util.Arrays;
import java.util.stream.LongStream;
import movingintervals.generators.Parameters;

/**
 * Puppy and Pack: how many intervals can stay for each number of drops. That curve is concave, and
 * a penalty search has to break ties rightly only where d lies at the very end of one of its edges.
 */
public final class Hull {
  /** A score is counted in these, less its drops, so that fewer drops win a tie. */
  private static final long UNIT = 1L << 24;

  private static final long UNREACHED = Long.MIN_VALUE / 2;

  /** Where d lies on its edge. */
  private enum At {
    CORNER,
    ONE_PAST,
    MIDDLE,
    ONE_BEFORE
  }

  private enum Levels {
    SCATTERED,
    ADJACENT
  }

  /** With so many drops, so many intervals stay. */
  public record Point(int drops, long kept) {}

  private final int[] ranks;
  private final int[] ready;

  /**
   * A chain runs from the first item to the last, and drops where the key falls.
   *
   * @param ready for each item, how many of the first ones may come before it
   */
  public Hull(long[] keys, int[] ready) {
    long[] sorted = Arrays.stream(keys).sorted().distinct().toArray();
    this.ranks =
        Arrays.stream(keys).mapToInt(key -> 1 + Arrays.binarySearch(sorted, key)).toArray();
    this.ready = ready;
  }

  /** Chooses "levels" remainders and their "spacing". The fewer they are, the more ties. */
  public static long[] levels(Parameters p, int n, long length) {
    int count = p.count("levels", 1, Math.min(length, n + 1L));
    if (p.choice("spacing", Levels.class) == Levels.SCATTERED) {
      return p.random().distinct(count, 0, length - 1);
    }
    long least = p.random().between(0, length - count);
    return LongStream.range(least, least + count).toArray();
  }

  /** Chooses the edge that holds "near" drops, and the point "at" which d lies on it. */
  public Point choose(Parameters p, int n) {
    int near = p.count("near", 1, n);
    int penalty = 1;
    for (int high = n + 1; penalty < high; ) {
      int middle = (penalty + high) / 2;
      if (cornerAt(middle).drops() <= near) {
        high = middle;
      } else {
        penalty = middle + 1;
      }
    }
    Point corner = cornerAt(penalty);
    int width = cornerAt(penalty - 1).drops() - corner.drops();
    int more =
        switch (p.choice("at", At.class)) {
          case CORNER -> 0;
          case ONE_PAST -> Math.min(1, width);
          case MIDDLE -> width / 2;
          case ONE_BEFORE -> Math.max(0, width - 1);
        };
    return new Point(corner.drops() + more, corner.kept() + (long) penalty * more);
  }

  private Point cornerAt(int penalty) {
    long[] scores = new long[ranks.length];
    long[] fenwick = new long[ranks.length + 1];
    Arrays.fill(fenwick, UNREACHED);
    long best = UNREACHED;
    for (int item = 1, added = 0; item < ranks.length; item++) {
      for (; added < ready[item]; added++) {
        best = Math.max(best, scores[added]);
        for (int node = ranks[added]; node < fenwick.length; node += node & -node) {
          fenwick[node] = Math.max(fenwick[node], scores[added]);
        }
      }
      long before = best - penalty * UNIT - 1;
      for (int node = ranks[item]; node > 0; node -= node & -node) {
        before = Math.max(before, fenwick[node]);
      }
      scores[item] = before + UNIT;
    }
    long last = scores[ranks.length - 1] - UNIT;
    int drops = (int) Math.floorMod(-last, UNIT);
    return new Point(drops, (last + drops) / UNIT + (long) penalty * drops);
  }
}

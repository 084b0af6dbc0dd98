package movingintervals.algorithms;

import java.util.Arrays;

/**
 * The longest subsequence of a permutation, from its first element to its last, with a limited
 * number of drops (steps down). Its length is concave in that limit (Lemma 2 of the paper), so the
 * limit can be traded for a penalty on each drop, found by binary search. O(n log² n).
 */
final class LongestChain {
  /** A score is value * UNIT plus a signed count of drops, which breaks ties between values. */
  private static final long UNIT = 1L << 32;

  private static final int PREFER_FEWEST_DROPS = -1;
  private static final int PREFER_MOST_DROPS = 1;
  private static final long UNREACHED = Long.MIN_VALUE;

  private final int[] ranks;
  private final int last;

  LongestChain(int[] ranks) {
    this.ranks = ranks;
    this.last = ranks.length - 1;
  }

  /** Marks the elements of a longest chain. Some chain must have at most {@code maxDrops}. */
  boolean[] within(int maxDrops) {
    int dropsOfAll = 0;
    for (int i = 0; i < last; i++) {
      dropsOfAll += drop(i, i + 1);
    }
    if (dropsOfAll <= maxDrops) {
      boolean[] all = new boolean[ranks.length];
      Arrays.fill(all, true);
      return all;
    }
    return traceBack(smallestSufficientPenalty(maxDrops), maxDrops);
  }

  private int smallestSufficientPenalty(int maxDrops) {
    int low = 1;
    int high = last / Math.max(1, maxDrops) + 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (drops(scores(middle, PREFER_FEWEST_DROPS)[last]) <= maxDrops) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Among the best chains for this penalty, follows one that spends all the drops it may. */
  private boolean[] traceBack(int penalty, int maxDrops) {
    long[] fewest = scores(penalty, PREFER_FEWEST_DROPS);
    long[] most = scores(penalty, PREFER_MOST_DROPS);
    boolean[] chosen = new boolean[ranks.length];
    chosen[last] = true;
    int next = last;
    int dropsLeft = Math.min(maxDrops, drops(most[last]));
    for (int i = last - 1; i >= 0; i--) {
      int drop = drop(i, next);
      boolean optimal = value(most[i]) + 1 - (long) drop * penalty == value(most[next]);
      if (optimal && drops(fewest[i]) <= dropsLeft - drop && dropsLeft - drop <= drops(most[i])) {
        chosen[i] = true;
        next = i;
        dropsLeft -= drop;
      }
    }
    if (next != 0) {
      throw new IllegalStateException("no best chain has exactly the allowed number of drops");
    }
    return chosen;
  }

  /** For each element, the best (steps - penalty * drops) of a chain that ends there. */
  private long[] scores(int penalty, int tieBreak) {
    long[] scores = new long[ranks.length];
    long[] bestBelow = new long[ranks.length + 1]; // a Fenwick tree over the ranks
    Arrays.fill(bestBelow, UNREACHED);
    long bestOfAll = 0;
    for (int i = 0; i <= last; i++) {
      if (i > 0) {
        // If the best of all is really a step up, the tree offers it again without the penalty.
        long best = bestOfAll - penalty * UNIT + tieBreak;
        for (int node = ranks[i]; node > 0; node -= node & -node) {
          best = Math.max(best, bestBelow[node]);
        }
        scores[i] = best + UNIT;
        bestOfAll = Math.max(bestOfAll, scores[i]);
      }
      // A node covers its children, so the climb can stop at the first that is as good.
      for (int node = ranks[i] + 1;
          node < bestBelow.length && bestBelow[node] < scores[i];
          node += node & -node) {
        bestBelow[node] = scores[i];
      }
    }
    return scores;
  }

  private int drop(int from, int to) {
    return ranks[from] > ranks[to] ? 1 : 0;
  }

  private static int drops(long score) {
    return Math.abs((int) score);
  }

  private static long value(long score) {
    return (score - (int) score) / UNIT;
  }
}

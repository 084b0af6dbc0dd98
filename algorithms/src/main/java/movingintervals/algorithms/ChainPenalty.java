package movingintervals.algorithms;

import java.util.function.IntUnaryOperator;

/**
 * The longest chain, found by trading the limit on drops for a penalty on each.
 *
 * <p>A chain that is best for some penalty and spends every allowed drop is a longest one: a longer
 * chain within the limit would score more. So a returned chain is always right. That there is such
 * a chain follows for Cover from the paper's Lemma 2; for Pack, see docs/library.md.
 */
final class ChainPenalty {
  /** A score is value * UNIT plus a signed count of drops, which breaks ties between values. */
  private static final long UNIT = 1L << 32;

  private static final int PREFER_FEWEST_DROPS = -1;
  private static final int PREFER_MOST_DROPS = 1;

  private final Chains chains;
  private final int last;

  ChainPenalty(Chains chains) {
    this.chains = chains;
    this.last = chains.last;
  }

  boolean[] longestByTree() {
    return traceBack(search(penalty -> drops(scores(penalty, PREFER_FEWEST_DROPS)[last])));
  }

  /**
   * For Cover. What one more of penalty takes off the best value is the fewest drops of a best
   * chain.
   */
  boolean[] longestByBitset() {
    return traceBack(
        search(
            penalty ->
                PileCircle.bestValue(chains.ranks, penalty)
                    - PileCircle.bestValue(chains.ranks, penalty + 1)));
  }

  /** A penalty whose fewest drops are just those allowed, or else the smallest with fewer. */
  private int search(IntUnaryOperator fewestDrops) {
    int low = 0;
    int high = last / Math.max(1, chains.maxDrops) + 1;
    while (low < high) {
      // The penalty is mostly far below its bound, so its magnitude is found first.
      int middle = high > 4L * (low + 1) ? (int) Math.sqrt((low + 1.0) * high) : (low + high) >>> 1;
      int drops = fewestDrops.applyAsInt(middle);
      if (drops == chains.maxDrops) {
        return middle;
      } else if (drops < chains.maxDrops) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** Among the best chains for this penalty, follows one that spends all the drops it may. */
  private boolean[] traceBack(int penalty) {
    long[] fewest = scores(penalty, PREFER_FEWEST_DROPS);
    long[] most = scores(penalty, PREFER_MOST_DROPS);
    boolean[] chosen = new boolean[last + 1];
    chosen[last] = true;
    int next = last;
    int dropsLeft = penalty == 0 ? drops(fewest[last]) : chains.maxDrops;
    for (int i = chains.latestBefore[last]; i >= 0; i--) {
      int drop = chains.drop(i, next);
      boolean optimal =
          i <= chains.latestBefore[next]
              && value(most[i]) + 1 - (long) drop * penalty == value(most[next]);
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

  /** For each point, the best (steps - penalty * drops) of a chain that ends there. */
  private long[] scores(int penalty, int tieBreak) {
    int[] ranks = chains.ranks;
    long[] scores = new long[last + 1];
    PrefixMaxima entered = new PrefixMaxima(last + 1);
    long bestOfAll = PrefixMaxima.NONE;
    int bestRank = 0;
    for (int point = 1, next = 0; point <= last; point++) {
      for (; next <= chains.latestBefore[point]; next++) {
        entered.offer(ranks[next], scores[next]);
        if (scores[next] > bestOfAll) {
          bestOfAll = scores[next];
          bestRank = ranks[next];
        }
      }
      long best = entered.below(ranks[point]);
      // Where the step from the best of all goes up, no drop can beat it unless drops are free.
      if (bestRank > ranks[point]) {
        best = Math.max(best, bestOfAll - penalty * UNIT + tieBreak);
      }
      scores[point] = next == 0 ? PrefixMaxima.NONE : best + UNIT;
    }
    return scores;
  }

  private static int drops(long score) {
    return Math.abs((int) score);
  }

  private static long value(long score) {
    return (score - (int) score) / UNIT;
  }
}

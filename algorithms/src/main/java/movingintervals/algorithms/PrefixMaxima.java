package movingintervals.algorithms;

import java.util.Arrays;

/** A Fenwick tree that gives the largest value below a rank. */
final class PrefixMaxima {
  /** Far below any value, yet safe to add to. */
  static final long NONE = Long.MIN_VALUE / 2;

  private final long[] nodes;

  PrefixMaxima(int ranks) {
    nodes = new long[ranks + 1];
    Arrays.fill(nodes, NONE);
  }

  void offer(int rank, long value) {
    // A node covers its children, so the climb can stop at the first that is as good.
    for (int node = rank + 1; node < nodes.length && nodes[node] < value; node += node & -node) {
      nodes[node] = value;
    }
  }

  long below(int rank) {
    long best = NONE;
    for (int node = rank; node > 0; node -= node & -node) {
      best = Math.max(best, nodes[node]);
    }
    return best;
  }
}

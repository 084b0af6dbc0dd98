package movingintervals.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The longest chain by the paper's table (section 3). Row h holds, for each point, the least pair
 * (drops, last rank) of a chain with h inner points that ends there or earlier. Few rows suffice
 * when few intervals stay, and a narrow band along the diagonal when few move, so both are tried
 * with doubling sizes. One bit a cell is kept for the way back.
 */
final class ChainTable {
  private static final long ONE_DROP = 1L << 32;
  private static final long NO_CHAIN = Long.MAX_VALUE / 2;
  private static final int FIRST_SIZE = 1;
  private static final int BYTES_A_ROW = 48;
  private static final long CELLS_BEFORE_ESTIMATING = 10_000_000;

  private final Chains chains;
  private final Meter meter;
  private final int n;

  /** Bit k of row h - 1 says that cell (h, h + k) is a chain that ends with that very point. */
  private final List<BitSet> endsHere = new ArrayList<>();

  ChainTable(Chains chains, Meter meter) {
    this.chains = chains;
    this.meter = meter;
    this.n = chains.last - 1;
  }

  boolean[] longest() {
    int atLeast = 0;
    for (int size = FIRST_SIZE; ; size = (int) Math.min(n, 2L * size)) {
      meter.begin("the table for up to " + size + " intervals that move or stay", atLeast);
      double secondsACell =
          meter.steps() < CELLS_BEFORE_ESTIMATING ? 0 : meter.seconds() / meter.steps();
      meter.expect(secondsACell * n * size, (double) n * (size / Byte.SIZE + BYTES_A_ROW));
      if (fill(n, size) >= n - size) {
        return traceBack(size);
      }
      atLeast = size + 1;
      if (fill(size, n) < size) {
        return traceBack(n);
      }
    }
  }

  /** Fills rows, so many cells past the diagonal, while their chains can be finished. */
  private int fill(int rows, int band) {
    endsHere.clear();
    long[] previous = new long[n + 1];
    long[] row = new long[n + 1];
    Arrays.fill(previous, chains.ranks[0]);
    for (int kept = 1; kept <= rows; kept++) {
      int end = (int) Math.min(n, (long) kept + band);
      BitSet ends = new BitSet(end - kept + 1);
      long best = NO_CHAIN;
      for (int point = kept; point <= end; point++) {
        int before = chains.latestBefore[point];
        long extended = before < kept - 1 ? NO_CHAIN : step(previous[before], point);
        if (extended < best) {
          best = extended;
          ends.set(point - kept);
        }
        row[point] = best;
      }
      meter.step(end - kept + 1L);
      int before = Math.min(end, chains.latestBefore[n + 1]);
      if (before < kept || step(row[before], n + 1) / ONE_DROP > chains.maxDrops) {
        break;
      }
      endsHere.add(ends);
      long[] spare = previous;
      previous = row;
      row = spare;
    }
    return endsHere.size();
  }

  private long step(long pair, int point) {
    int rank = chains.ranks[point];
    return pair >= NO_CHAIN
        ? NO_CHAIN
        : (pair & -ONE_DROP) + ((int) pair > rank ? ONE_DROP : 0) + rank;
  }

  private boolean[] traceBack(int band) {
    boolean[] chosen = new boolean[n + 2];
    chosen[0] = true;
    chosen[n + 1] = true;
    for (int kept = endsHere.size(), next = n + 1; kept > 0; kept--) {
      next =
          kept
              + endsHere
                  .get(kept - 1)
                  .previousSetBit(Math.min(band, chains.latestBefore[next] - kept));
      chosen[next] = true;
    }
    return chosen;
  }
}

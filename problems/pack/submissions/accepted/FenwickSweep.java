// The ferries that stay form a chain along the quay, each at least l past the one before. List
// their positions mod l, then b mod l, and call a decrease in that list a drop. The gaps hold
// floor(b / l) - staying - drops towed ferries, so at most d = floor(b / l) - n drops are allowed.
//
// The longest chain is concave in d. So if G(p) is the best (staying - p * drops) of any chain, the
// most that can stay is the minimum of the convex function G(p) + p * d over the integers p from 0
// to n. It lies at the first p where some best chain has at most d drops. A binary search finds
// that p, each step one sweep with a Fenwick tree of prefix maxima over the remainders:
// O(n log^2 n) time and O(n) memory.
//
// Overflow: only positions in [0, b] are subtracted. A score is at most n + 1 in size, so packed
// with its drops it stays below 2^50, and p * d is at most 1.5e14. Both are held in longs.

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

public final class FenwickSweep {
  /** A chain is packed as score * POINT - drops, so that fewer drops win a tie in score. */
  private static final long POINT = 1L << Integer.SIZE;

  private final int length;

  /** The ferries that could stay, from left to right, then the quay's end as one more ferry. */
  private final int[] positions;

  /** The order of the positions mod length, from 1. Equal remainders share a rank. */
  private final int[] ranks;

  private FenwickSweep(int length, int[] positions) {
    this.length = length;
    this.positions = positions;
    this.ranks = rankRemainders(positions, length);
  }

  public static void main(String[] args) throws IOException {
    Input input = new Input(System.in);
    int count = input.nextInt();
    int length = input.nextInt();
    int quay = input.nextInt();
    FenwickSweep harbour = new FenwickSweep(length, readPositions(input, count, length, quay));
    System.out.println(count - harbour.mostStaying(quay / length - count));
  }

  private long mostStaying(long allowedDrops) {
    int low = 0;
    int high = positions.length - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (drops(bestChain(middle)) > allowedDrops) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    long chain = bestChain(low);
    long score = (chain + drops(chain)) / POINT;
    return score + low * allowedDrops;
  }

  private static long drops(long chain) {
    return Math.floorMod(-chain, POINT);
  }

  /** Returns the packed chain with the largest score, (ferries staying - penalty * drops). */
  private long bestChain(int penalty) {
    long dropCost = penalty * POINT + 1;
    long[] chains = new long[positions.length];
    PrefixMaxima bestByRank = new PrefixMaxima(positions.length);
    long bestOfAll = 0;
    int passed = 0;
    for (int i = 0; i < positions.length; i++) {
      // A ferry may come before this one only if the two do not overlap.
      while (positions[i] - positions[passed] >= length) {
        bestByRank.raise(ranks[passed], chains[passed]);
        bestOfAll = Math.max(bestOfAll, chains[passed]);
        passed++;
      }
      chains[i] = POINT + Math.max(bestByRank.upTo(ranks[i]), bestOfAll - dropCost);
    }
    // The quay's end closes every chain but is no ferry.
    return chains[positions.length - 1] - POINT;
  }

  private static int[] rankRemainders(int[] positions, int length) {
    int[] sorted = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      sorted[i] = positions[i] % length;
    }
    Arrays.sort(sorted);
    int[] ranks = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      // Equal keys take the same path through the search, so they find the same index.
      ranks[i] = Arrays.binarySearch(sorted, positions[i] % length) + 1;
    }
    return ranks;
  }

  private static int[] readPositions(Input input, int count, int length, int quay) {
    int[] positions = new int[count + 1];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int position = input.nextInt();
      if (0 <= position && position <= quay - length) {
        positions[size++] = position;
      }
    }
    positions[size++] = quay;
    Arrays.sort(positions, 0, size);
    return Arrays.copyOf(positions, size);
  }

  /** A Fenwick tree. Every maximum starts at 0, the empty chain. */
  private static final class PrefixMaxima {
    private final long[] tree;

    PrefixMaxima(int size) {
      tree = new long[size + 1];
    }

    void raise(int rank, long chain) {
      // Each node covers the one before, so the first that is high enough ends the climb.
      for (int node = rank; node < tree.length && tree[node] < chain; node += node & -node) {
        tree[node] = chain;
      }
    }

    long upTo(int rank) {
      long best = 0;
      for (int node = rank; node > 0; node -= node & -node) {
        best = Math.max(best, tree[node]);
      }
      return best;
    }
  }

  private static final class Input {
    private final byte[] bytes;
    private int cursor;

    Input(InputStream stream) throws IOException {
      bytes = stream.readAllBytes();
    }

    int nextInt() {
      while (bytes[cursor] <= ' ') {
        cursor++;
      }
      int sign = 1;
      if (bytes[cursor] == '-') {
        sign = -1;
        cursor++;
      }
      int value = 0;
      while (cursor < bytes.length && bytes[cursor] >= '0') {
        value = value * 10 + (bytes[cursor++] - '0');
      }
      return sign * value;
    }
  }
}

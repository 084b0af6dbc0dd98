import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

/**
 * Blue Puppy and UFOs in O(n log^2 n), by Lagrangian relaxation.
 *
 * <p>The UFOs that stay form a chain with at most n - floor(b / l) drops, a drop being a step on
 * which x mod l grows or x repeats. Each drop is charged a penalty, and a Fenwick tree of prefix
 * maxima finds the best chain, the one with the fewest drops among equals. The longest length is
 * concave in the drops, so the smallest penalty whose chain is within the limit yields the answer.
 */
public final class FenwickPenaltySearch {
  /** Exceeds any number of drops, so that one long orders chains by score and then by drops. */
  private static final long POINT = 1 << 20;

  private static final long UNREACHABLE = Long.MIN_VALUE;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] ranks = rank(readPositions(input, count, length, beach), length);
    System.out.println(count - mostStaying(ranks, count - beach / length));
  }

  private static long mostStaying(int[] ranks, int allowedDrops) {
    int low = 0;
    int high = ranks.length;
    while (low < high) {
      int middle = (low + high) / 2;
      if (Math.floorMod(-bestChain(ranks, middle), POINT) <= allowedDrops) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    long score = -Math.floorDiv(-bestChain(ranks, low), POINT);
    return score + (long) low * allowedDrops;
  }

  /** Returns the largest (UFOs staying - penalty * drops) * POINT - drops of a whole chain. */
  private static long bestChain(int[] ranks, int penalty) {
    long dropCost = penalty * POINT + 1;
    long[] tree = new long[ranks.length + 1];
    Arrays.fill(tree, UNREACHABLE);
    raise(tree, ranks[0], 0);
    long best = 0;
    long chain = 0;
    for (int i = 1; i < ranks.length; i++) {
      chain = POINT + Math.max(bestBelow(tree, ranks[i]), best - dropCost);
      raise(tree, ranks[i], chain);
      best = Math.max(best, chain);
    }
    return chain - POINT; // The right sentinel earns no point.
  }

  private static void raise(long[] tree, int rank, long chain) {
    for (int node = rank; node < tree.length; node += node & -node) {
      tree[node] = Math.max(tree[node], chain);
    }
  }

  private static long bestBelow(long[] tree, int rank) {
    long best = UNREACHABLE;
    for (int node = rank - 1; node > 0; node &= node - 1) {
      best = Math.max(best, tree[node]);
    }
    return best;
  }

  /** Ranks from 1. A step that does not raise the rank is a drop, and costs one spare UFO. */
  private static int[] rank(int[] positions, int length) {
    long[] keys = new long[positions.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = positions[i] - ((long) Math.floorMod(positions[i], length) << 31);
    }
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ranks[i] = Arrays.binarySearch(sorted, keys[i]) + 1;
    }
    return ranks;
  }

  /** Returns the positions clamped to [-length, beach] and sorted, with a sentinel at each end. */
  private static int[] readPositions(StreamTokenizer input, int count, int length, int beach)
      throws IOException {
    int[] positions = new int[count + 2];
    positions[0] = -length;
    for (int i = 1; i <= count; i++) {
      positions[i] = Math.max(-length, Math.min(nextInt(input), beach));
    }
    positions[count + 1] = beach;
    Arrays.sort(positions);
    return positions;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

// Takes the chain found at the smallest penalty that respects the limit on drops, then lets one
// more UFO stay for each unused drop. Breaks on hull ties: when the limit falls inside a straight
// stretch of the hull, each unused drop is worth the slope there, which may be 2 or more.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class HullCornerPlusSpares {
  private static final long POINT = 1 << 20;
  private static final long UNREACHABLE = Long.MIN_VALUE / 2;

  private record Chain(long staying, long drops) {}

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] ranks = rank(readPositions(input, count, length, beach), length);
    int allowedDrops = count - beach / length;
    int low = 0;
    int high = count + 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (bestChain(ranks, middle).drops() <= allowedDrops) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    Chain chain = bestChain(ranks, low);
    System.out.println(Math.max(0, count - chain.staying() - (allowedDrops - chain.drops())));
  }

  /** Returns a chain with the best penalised score, and the fewest drops among such chains. */
  private static Chain bestChain(int[] ranks, int penalty) {
    long[] tree = new long[ranks.length + 1];
    Arrays.fill(tree, UNREACHABLE);
    long best = UNREACHABLE;
    long value = 0; // score * POINT - drops
    for (int i = 0; i < ranks.length; i++) {
      if (i > 0) {
        value = best - penalty * POINT - 1;
        for (int node = ranks[i] - 1; node > 0; node &= node - 1) {
          value = Math.max(value, tree[node]);
        }
        value += POINT;
      }
      best = Math.max(best, value);
      for (int node = ranks[i]; node < tree.length; node += node & -node) {
        tree[node] = Math.max(tree[node], value);
      }
    }
    long drops = Math.floorMod(-value, POINT);
    return new Chain((value + drops) / POINT + penalty * drops - 1, drops);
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

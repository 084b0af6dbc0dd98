// Finds the longest chains with at most 0, 1, ..., d drops, each layer from the one before with a
// Fenwick tree: O(d * n log n), where d = n - floor(b / l) counts the spare UFOs.
// Slow on a large input with d in the thousands.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class LayerPerDrop {
  private static final int UNREACHABLE = Integer.MIN_VALUE / 2;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] ranks = rank(readPositions(input, count, length, beach), length);
    System.out.println(count - mostStaying(ranks, count - beach / length));
  }

  private static int mostStaying(int[] ranks, int allowedDrops) {
    int[] layer = new int[ranks.length];
    Arrays.fill(layer, UNREACHABLE);
    for (int drops = 0; drops <= allowedDrops; drops++) {
      layer = nextLayer(ranks, layer);
    }
    return layer[ranks.length - 1] - 1;
  }

  /** Returns the most steps on a chain to each index, with one drop more allowed than before. */
  private static int[] nextLayer(int[] ranks, int[] previous) {
    int[] layer = new int[ranks.length];
    int[] tree = new int[ranks.length + 1];
    Arrays.fill(tree, UNREACHABLE);
    int bestPrevious = UNREACHABLE;
    for (int i = 0; i < ranks.length; i++) {
      int best = bestPrevious;
      for (int node = ranks[i] - 1; node > 0; node &= node - 1) {
        best = Math.max(best, tree[node]);
      }
      layer[i] = i == 0 ? 0 : best + 1;
      for (int node = ranks[i]; node < tree.length; node += node & -node) {
        tree[node] = Math.max(tree[node], layer[i]);
      }
      bestPrevious = Math.max(bestPrevious, previous[i]);
    }
    return layer;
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

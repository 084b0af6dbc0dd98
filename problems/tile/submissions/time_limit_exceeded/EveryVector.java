// Finds the cheapest way to every count vector, with no band. Only two layers are kept at a time,
// and the word is recovered by halving, so memory is small; but four lengths of 250 slabs each
// make 4e9 vectors.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class EveryVector {
  private static final int KINDS = 4;

  private final int count;
  private final int limit;
  private final int[] starts;
  private final int[] kinds;
  // A kind is one of the lengths. A kind that does not occur has no supply and is never laid.
  private final int[] lengths = new int[KINDS];
  private final int[] supply = new int[KINDS];
  private final int[] sortedStarts;
  private final int[] kindsAtStart;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    System.out.println(new EveryVector(input).solve());
  }

  private EveryVector(StreamTokenizer input) throws IOException {
    count = nextInt(input);
    limit = nextInt(input);
    starts = new int[count];
    kinds = new int[count];
    for (int slab = 0; slab < count; slab++) {
      starts[slab] = nextInt(input);
      kinds[slab] = register(nextInt(input));
    }
    sortedStarts = starts.clone();
    Arrays.sort(sortedStarts);
    kindsAtStart = new int[count];
    for (int slab = 0; slab < count; slab++) {
      // Equal starts share one entry, as the same search always ends at the same index.
      kindsAtStart[Arrays.binarySearch(sortedStarts, starts[slab])] |= 1 << kinds[slab];
    }
  }

  /** Adds a slab to the supply and returns its kind. */
  private int register(int length) {
    int kind = 0;
    while (supply[kind] > 0 && lengths[kind] != length) {
      kind++;
    }
    lengths[kind] = length;
    supply[kind]++;
    return kind;
  }

  private String solve() {
    int[] word = new int[count];
    int moves = fill(word, 0, 0, supply);
    return moves > limit ? "-1" : format(moves, word);
  }

  /** Orders the given slabs from a position on. Returns the moves, exact up to the limit. */
  private int fill(int[] word, int step, int position, int[] slabs) {
    int size = Arrays.stream(slabs).sum();
    if (size == 1) {
      word[step] = commonest(slabs);
      return cost(position, word[step]);
    }
    int[] left = new int[KINDS];
    if (new Box(slabs, size).split(position, left) > limit) {
      return limit + 1;
    }
    int[] right = new int[KINDS];
    Arrays.setAll(right, kind -> slabs[kind] - left[kind]);
    return fill(word, step, position, left)
        + fill(word, step + size / 2, position + lengthOf(left), right);
  }

  private int cost(int position, int kind) {
    return 1 - (kindsAt(position) >> kind & 1);
  }

  private static int commonest(int[] vector) {
    int best = 0;
    for (int kind = 1; kind < KINDS; kind++) {
      if (vector[kind] > vector[best]) {
        best = kind;
      }
    }
    return best;
  }

  /** All vectors up to a given one. The layer implies the commonest kind, which saves room. */
  private final class Box {
    private final int[] slabs;
    private final int size;
    private final int implied;
    private final int[] strides = new int[KINDS];
    private final int cells;

    Box(int[] slabs, int size) {
      this.slabs = slabs;
      this.size = size;
      implied = commonest(slabs);
      int product = 1;
      for (int kind = 0; kind < KINDS; kind++) {
        if (kind != implied) {
          strides[kind] = product;
          product *= slabs[kind] + 1;
        }
      }
      cells = product;
    }

    /** Writes the first half of a best order into left, and returns the cost of that order. */
    int split(int position, int[] left) {
      byte[] forward = sweep(position, size / 2, true);
      byte[] backward = sweep(position + lengthOf(slabs), size - size / 2, false);
      int best = Integer.MAX_VALUE;
      int[] vector = new int[KINDS];
      for (int cell = 0; cell < cells; cell++) {
        int moves = forward[cell] + backward[cells - 1 - cell];
        if (decode(size / 2, cell, vector) && moves < best) {
          best = moves;
          System.arraycopy(vector, 0, left, 0, KINDS);
        }
      }
      return best;
    }

    private byte[] sweep(int origin, int layers, boolean rightwards) {
      byte[] previous = new byte[cells];
      byte[] current = new byte[cells];
      int[] vector = new int[KINDS];
      for (int layer = 1; layer <= layers; layer++) {
        for (int cell = 0; cell < cells; cell++) {
          if (decode(layer, cell, vector)) {
            current[cell] = cheapest(previous, cell, vector, origin, rightwards);
          }
        }
        byte[] finished = current;
        current = previous;
        previous = finished;
      }
      return previous;
    }

    private byte cheapest(byte[] previous, int cell, int[] vector, int origin, boolean rightwards) {
      int length = lengthOf(vector);
      int best = limit + 1;
      for (int kind = 0; kind < KINDS; kind++) {
        if (vector[kind] > 0) {
          int start = rightwards ? origin + length - lengths[kind] : origin - length;
          best = Math.min(best, previous[cell - strides[kind]] + cost(start, kind));
        }
      }
      return (byte) best;
    }

    /** Returns whether the cell stands for a vector in this layer. */
    private boolean decode(int layer, int cell, int[] vector) {
      vector[implied] = layer;
      for (int kind = 0; kind < KINDS; kind++) {
        if (kind != implied) {
          vector[kind] = cell / strides[kind] % (slabs[kind] + 1);
          vector[implied] -= vector[kind];
        }
      }
      return vector[implied] >= 0 && vector[implied] <= slabs[implied];
    }
  }

  private int lengthOf(int[] vector) {
    int length = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      length += vector[kind] * lengths[kind];
    }
    return length;
  }

  /** Returns one bit for each kind of which a slab already starts at the position. */
  private int kindsAt(int position) {
    int index = Arrays.binarySearch(sortedStarts, position);
    return index < 0 ? 0 : kindsAtStart[index];
  }

  /** Leaves a slab on every free place of the word, and then hands out the other places. */
  private String format(int moves, int[] word) {
    String[] places = new String[count];
    for (int price = 0; price <= 1; price++) {
      int position = 0;
      for (int kind : word) {
        if (cost(position, kind) == price) {
          int slab = 0;
          while (places[slab] != null
              || kinds[slab] != kind
              || price == 0 && starts[slab] != position) {
            slab++;
          }
          places[slab] = Integer.toString(position);
        }
        position += lengths[kind];
      }
    }
    return moves + "\n" + String.join(" ", places);
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

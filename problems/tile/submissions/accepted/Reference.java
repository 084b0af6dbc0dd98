import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.StringJoiner;

/**
 * Tile: the model solution.
 *
 * <p>Idea. A paving is a word over the lengths. The vector of how many slabs of each length are
 * laid fixes the position reached. The next slab is free if one of its length already starts there,
 * and costs a move otherwise. We find the cheapest way to each vector, one slab a step, but only
 * for vectors within k of that of the first s slabs in order of their starts.
 *
 * <p>Why it is right. Free places have different starts, so they keep different slabs, and the
 * other slabs have just the lengths of the other places. For the band, let the first s slabs of a
 * paving end at p. If at least s slabs started before p, each of the first s in sorted order that
 * is not yet laid must move. Otherwise each laid slab that is not among those s has moved. Both
 * sets have s slabs, so either way each has at most k slabs that the other lacks.
 *
 * <p>Cost. There are n steps of (2k + 1)^3 cells, two bytes each: 31 MB at most. A cell within
 * reach takes one binary search, so the time is O(n k^3 log n).
 *
 * <p>Overflow. A position is at most the sum of the lengths, 1e9, which fits an int. Starts are
 * only compared, except in the sort keys, which are long. A credit is at most 13 and fits a byte.
 */
public final class Reference {
  private static final int KINDS = 4;
  private static final int NONE = -1;

  private final int count;
  private final int limit;
  private final int[] starts;
  private final int[] kinds;
  // A kind is one of the lengths. A kind that does not occur has no supply and is never laid.
  private final int[] lengths = new int[KINDS];
  private final int[] supply = new int[KINDS];
  private final int[] sortedStarts;
  private final int[] kindsAtStart;
  private final int[] sortedKinds;
  private final int[][] prefixes;
  private final int side;
  // A cell has a digit for each kind but the first, which follows from the step.
  private final int[] strides;
  // By step and cell: one more than the moves still allowed, so that 0 means out of reach.
  private final byte[][] credit;
  private final byte[][] lastKind;

  public static void main(String[] args) throws IOException {
    System.out.println(new Reference(new BufferedInputStream(System.in)).solve());
  }

  private Reference(InputStream input) throws IOException {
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
    sortedKinds = kindsByStart();
    prefixes = sortedPrefixes();
    side = 2 * limit + 1;
    strides = new int[] {0, 1, side, side * side};
    credit = new byte[count + 1][side * side * side];
    lastKind = new byte[count + 1][side * side * side];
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

  private int[] kindsByStart() {
    long[] keys = new long[count];
    for (int slab = 0; slab < count; slab++) {
      keys[slab] = (long) starts[slab] * KINDS + kinds[slab];
    }
    Arrays.sort(keys);
    int[] sorted = new int[count];
    for (int step = 0; step < count; step++) {
      sorted[step] = Math.floorMod(keys[step], KINDS);
    }
    return sorted;
  }

  /** Returns the vector of the first s slabs in order of their starts, for every s. */
  private int[][] sortedPrefixes() {
    int[][] vectors = new int[count + 1][];
    vectors[0] = new int[KINDS];
    for (int step = 0; step < count; step++) {
      vectors[step + 1] = vectors[step].clone();
      vectors[step + 1][sortedKinds[step]]++;
    }
    return vectors;
  }

  private String solve() {
    credit[0][cellOf(0, prefixes[0])] = (byte) (limit + 1);
    int[] vector = new int[KINDS];
    for (int step = 0; step < count; step++) {
      for (int cell = 0; cell < credit[step].length; cell++) {
        if (credit[step][cell] > 0) {
          decode(step, cell, vector);
          extend(step, vector, credit[step][cell]);
        }
      }
    }
    int left = credit[count][cellOf(count, supply)];
    return left == 0 ? "-1" : format(limit + 1 - left, place(bestWord()));
  }

  /** Tries each kind as the next slab after those of the vector. */
  private void extend(int step, int[] vector, int available) {
    int free = kindsAt(lengthOf(vector));
    int base = cellOf(step + 1, vector);
    for (int kind = 0; kind < KINDS; kind++) {
      int cell = base + strides[kind];
      int left = available - 1 + (free >> kind & 1);
      if (canLay(step, vector, kind) && left > credit[step + 1][cell]) {
        credit[step + 1][cell] = (byte) left;
        lastKind[step + 1][cell] = (byte) kind;
      }
    }
  }

  /** Only the kind laid can rise out of the band, and only the next sorted one can fall out. */
  private boolean canLay(int step, int[] vector, int kind) {
    int[] middle = prefixes[step + 1];
    int sorted = sortedKinds[step];
    boolean near = vector[kind] < middle[kind] + limit && vector[sorted] >= middle[sorted] - limit;
    return vector[kind] < supply[kind] && (kind == sorted || near);
  }

  private int cellOf(int step, int[] vector) {
    int cell = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      cell += (vector[kind] - prefixes[step][kind] + limit) * strides[kind];
    }
    return cell;
  }

  private void decode(int step, int cell, int[] vector) {
    int digits = cell;
    vector[0] = step;
    for (int kind = 1; kind < KINDS; kind++) {
      vector[kind] = prefixes[step][kind] + digits % side - limit;
      vector[0] -= vector[kind];
      digits /= side;
    }
  }

  private int[] bestWord() {
    int[] word = new int[count];
    int[] vector = supply.clone();
    for (int step = count; step > 0; step--) {
      word[step - 1] = lastKind[step][cellOf(step, vector)];
      vector[word[step - 1]]--;
    }
    return word;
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

  /** Gives every slab a place in the word, leaving a slab where it lies whenever that fits. */
  private int[] place(int[] word) {
    int[] places = new int[count];
    boolean[] placed = new boolean[count];
    int[] vacancies = new int[count];
    int[] vacantKinds = new int[count];
    int vacant = 0;
    int position = 0;
    for (int kind : word) {
      int slab = slabAt(position, kind);
      if (slab == NONE) {
        vacancies[vacant] = position;
        vacantKinds[vacant++] = kind;
      } else {
        places[slab] = position;
        placed[slab] = true;
      }
      position += lengths[kind];
    }
    for (int vacancy = 0; vacancy < vacant; vacancy++) {
      int slab = firstUnplaced(vacantKinds[vacancy], placed);
      places[slab] = vacancies[vacancy];
      placed[slab] = true;
    }
    return places;
  }

  private int slabAt(int position, int kind) {
    for (int slab = 0; slab < count; slab++) {
      if (starts[slab] == position && kinds[slab] == kind) {
        return slab;
      }
    }
    return NONE;
  }

  private int firstUnplaced(int kind, boolean[] placed) {
    int slab = 0;
    while (placed[slab] || kinds[slab] != kind) {
      slab++;
    }
    return slab;
  }

  private static String format(int moves, int[] places) {
    StringJoiner line = new StringJoiner(" ");
    for (int place : places) {
      line.add(Integer.toString(place));
    }
    return String.join("\n", Integer.toString(moves), line.toString());
  }

  private static int nextInt(InputStream input) throws IOException {
    int symbol = input.read();
    while (Character.isWhitespace(symbol)) {
      symbol = input.read();
    }
    boolean negative = symbol == '-';
    if (negative) {
      symbol = input.read();
    }
    int value = 0;
    while (symbol >= '0') {
      value = 10 * value + (symbol - '0');
      symbol = input.read();
    }
    return negative ? -value : value;
  }
}

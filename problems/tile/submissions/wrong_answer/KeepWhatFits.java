// Never lifts a slab that starts just where the paving has got to, and branches only in gaps.
// Breaks when such a slab is a decoy: it covers the start of a longer run that could stay, or its
// length is needed in a later gap.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;
import java.util.StringJoiner;

public final class KeepWhatFits {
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
  private final int[][] prefixes;
  private final int side;
  // By step and cell: one more than the moves still allowed, so that 0 means out of reach.
  private final byte[][] credit;
  private final byte[][] lastKind;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    System.out.println(new KeepWhatFits(input).solve());
  }

  private KeepWhatFits(StreamTokenizer input) throws IOException {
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
    prefixes = sortedPrefixes();
    side = 2 * limit + 1;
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

  /** Returns the vector of the first s slabs in order of their starts, for every s. */
  private int[][] sortedPrefixes() {
    long[] keys = new long[count];
    for (int slab = 0; slab < count; slab++) {
      keys[slab] = (long) starts[slab] * KINDS + kinds[slab];
    }
    Arrays.sort(keys);
    int[][] vectors = new int[count + 1][];
    vectors[0] = new int[KINDS];
    for (int step = 0; step < count; step++) {
      vectors[step + 1] = vectors[step].clone();
      vectors[step + 1][Math.floorMod(keys[step], KINDS)]++;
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

  /** Tries each sensible kind as the next slab after those of the vector. */
  private void extend(int step, int[] vector, int available) {
    int free = kindsAt(lengthOf(vector));
    int choices = choices(vector, free);
    for (int kind = 0; kind < KINDS; kind++) {
      vector[kind]++;
      int cell = cellOf(step + 1, vector);
      int left = available - 1 + (free >> kind & 1);
      if ((choices >> kind & 1) == 1 && cell != NONE && left > credit[step + 1][cell]) {
        credit[step + 1][cell] = (byte) left;
        lastKind[step + 1][cell] = (byte) kind;
      }
      vector[kind]--;
    }
  }

  /** Returns one bit for each kind in stock, but only for those that are free if any is. */
  private int choices(int[] vector, int free) {
    int inStock = 0;
    for (int kind = 0; kind < KINDS; kind++) {
      if (vector[kind] < supply[kind]) {
        inStock |= 1 << kind;
      }
    }
    return (inStock & free) == 0 ? inStock : inStock & free;
  }

  /** Returns NONE outside the band. Kind 0 needs no digit, as the counts add up to the step. */
  private int cellOf(int step, int[] vector) {
    int cell = 0;
    for (int kind = KINDS - 1; kind > 0; kind--) {
      int difference = vector[kind] - prefixes[step][kind];
      if (Math.abs(difference) > limit) {
        return NONE;
      }
      cell = cell * side + difference + limit;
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

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

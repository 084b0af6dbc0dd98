// Keeps only the cheapest way to pave up to each position where a slab starts, with the slabs it
// has used. Breaks when that way uses up a length that a later gap needs, while another mix of
// lengths, no cheaper so far, would have saved it.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;
import java.util.StringJoiner;

public final class OneStatePerPosition {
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
  private final int[] stops;
  private final Paving[] best;

  /** A paved beginning of the path, known by its last slab. */
  private record Paving(Paving previous, int kind, int end, int moves) {}

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    System.out.println(new OneStatePerPosition(input).solve());
  }

  private OneStatePerPosition(StreamTokenizer input) throws IOException {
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
    stops = findStops();
    best = new Paving[stops.length];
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

  /** Lists both ends of the path and the starts between them, each once and in order. */
  private int[] findStops() {
    int total = lengthOf(supply);
    int[] found = new int[count + 2];
    int size = 1;
    for (int start : sortedStarts) {
      if (start > found[size - 1] && start < total) {
        found[size++] = start;
      }
    }
    found[size++] = total;
    return Arrays.copyOf(found, size);
  }

  private String solve() {
    best[0] = new Paving(null, NONE, 0, 0);
    for (Paving paving : best) {
      if (paving != null) {
        extend(paving, unused(paving), kindsAt(paving.end()));
      }
    }
    Paving whole = best[stops.length - 1];
    return whole == null ? "-1" : format(whole.moves(), place(wordOf(whole)));
  }

  private void extend(Paving paving, int[] stock, int free) {
    for (int kind = 0; kind < KINDS; kind++) {
      lay(paving, stock, kind, 1 - (free >> kind & 1), 0);
    }
  }

  /** Lays a slab and goes on to a stop. Order within a gap is immaterial, so kinds only rise. */
  private void lay(Paving paving, int[] stock, int kind, int cost, int lowestNext) {
    if (stock[kind] == 0 || paving.moves() + cost > limit) {
      return;
    }
    Paving longer = new Paving(paving, kind, paving.end() + lengths[kind], paving.moves() + cost);
    int stop = Arrays.binarySearch(stops, longer.end());
    if (stop < 0) {
      stock[kind]--;
      for (int next = lowestNext; next < KINDS; next++) {
        lay(longer, stock, next, 1, next);
      }
      stock[kind]++;
    } else if (best[stop] == null || longer.moves() <= best[stop].moves()) {
      best[stop] = longer;
    }
  }

  private int[] unused(Paving paving) {
    int[] stock = supply.clone();
    for (Paving part = paving; part.previous() != null; part = part.previous()) {
      stock[part.kind()]--;
    }
    return stock;
  }

  private int[] wordOf(Paving whole) {
    int[] word = new int[count];
    Paving part = whole;
    for (int step = count - 1; step >= 0; step--) {
      word[step] = part.kind();
      part = part.previous();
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

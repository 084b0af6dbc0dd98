// Tries every word from left to right while it can still beat the best so far, and remembers no
// states. Too slow when k is large and a long path can be mended in many ways, or almost mended.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class Backtracking {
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
  private final int[] word;
  private int[] bestWord;
  private int bestMoves;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    System.out.println(new Backtracking(input).solve());
  }

  private Backtracking(StreamTokenizer input) throws IOException {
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
    word = new int[count];
    bestMoves = limit + 1;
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
    search(0, 0, 0);
    return bestWord == null ? "-1" : format(bestMoves, bestWord);
  }

  private void search(int step, int position, int moves) {
    if (moves >= bestMoves) {
      return;
    }
    if (step == count) {
      bestMoves = moves;
      bestWord = word.clone();
      return;
    }
    int free = kindsAt(position);
    // Free slabs come first, since a good paving found early cuts off the most.
    branch(step, position, free, moves);
    branch(step, position, ~free, moves + 1);
  }

  private void branch(int step, int position, int choices, int moves) {
    for (int kind = 0; kind < KINDS; kind++) {
      if ((choices >> kind & 1) == 1 && supply[kind] > 0) {
        supply[kind]--;
        word[step] = kind;
        search(step + 1, position + lengths[kind], moves);
        supply[kind]++;
      }
    }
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
        if (1 - (kindsAt(position) >> kind & 1) == price) {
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

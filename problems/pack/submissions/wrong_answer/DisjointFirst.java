// Settles overlaps first, by the usual earliest-end greedy, then finds the best subset of the rest.
// Breaks when the later of two overlapping ferries is the one that lines up with its neighbours.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class DisjointFirst {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int quay = nextInt(input);
    int[] positions = readCandidates(input, count, quay - length);
    int[] disjoint = earliestEnding(positions, length);
    System.out.println(count - mostStaying(disjoint, length, quay, quay / length - count));
  }

  private static int[] earliestEnding(int[] positions, int length) {
    int[] chosen = new int[positions.length];
    int size = 0;
    for (int position : positions) {
      if (size == 0 || position - chosen[size - 1] >= length) {
        chosen[size++] = position;
      }
    }
    return Arrays.copyOf(chosen, size);
  }

  private static long mostStaying(int[] positions, int length, int quay, int spare) {
    int[] remainders = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      remainders[i] = positions[i] % length;
    }
    int low = 0;
    int high = positions.length;
    while (low < high) {
      int middle = (low + high) / 2;
      int cheaper = bestScore(remainders, quay % length, middle);
      int dearer = bestScore(remainders, quay % length, middle + 1);
      if (cheaper - dearer > spare) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return bestScore(remainders, quay % length, low) + (long) low * spare;
  }

  /** Returns the largest (ferries staying - penalty * berths lost), where a drop loses a berth. */
  private static int bestScore(int[] remainders, int end, int penalty) {
    // piles[s] is the smallest last remainder of a chain that scores s.
    int[] piles = new int[remainders.length + 1];
    int top = 0;
    for (int remainder : remainders) {
      int score = 1 + bestBefore(piles, top, penalty, remainder);
      piles[score] = remainder;
      top = Math.max(top, score);
    }
    return bestBefore(piles, top, penalty, end);
  }

  /** Scores up to top - penalty can be had anyway, and the piles above that are in order. */
  private static int bestBefore(int[] piles, int top, int penalty, int remainder) {
    int low = Math.max(0, top - penalty);
    int high = top;
    while (low < high) {
      int middle = (low + high + 1) / 2;
      if (piles[middle] <= remainder) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** Returns the sorted positions of the ferries wholly along the quay: no other can stay. */
  private static int[] readCandidates(StreamTokenizer input, int count, int lastPosition)
      throws IOException {
    int[] positions = new int[count];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int position = nextInt(input);
      if (0 <= position && position <= lastPosition) {
        positions[size++] = position;
      }
    }
    Arrays.sort(positions, 0, size);
    return Arrays.copyOf(positions, size);
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

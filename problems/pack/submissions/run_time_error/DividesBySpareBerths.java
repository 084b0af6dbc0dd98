// Charges a penalty for each berth lost where x mod l drops, and tries penalties up to n / d only,
// since d spare berths cannot each save more ferries than that.
// Divides by zero when the quay has no spare berth, that is when floor(b / l) = n.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class DividesBySpareBerths {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int quay = nextInt(input);
    int[] positions = readCandidates(input, count, quay - length);
    System.out.println(count - mostStaying(positions, length, quay, quay / length - count));
  }

  private static long mostStaying(int[] positions, int length, int quay, int spare) {
    int[] remainders = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      remainders[i] = positions[i] % length;
    }
    int[] predecessors = countPredecessors(positions, length);
    int low = 0;
    int high = positions.length / spare;
    while (low < high) {
      int middle = (low + high) / 2;
      int cheaper = bestScore(remainders, predecessors, quay % length, middle);
      int dearer = bestScore(remainders, predecessors, quay % length, middle + 1);
      if (cheaper - dearer > spare) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return bestScore(remainders, predecessors, quay % length, low) + (long) low * spare;
  }

  /** Returns the largest (ferries staying - penalty * berths lost), where a drop loses a berth. */
  private static int bestScore(int[] remainders, int[] predecessors, int end, int penalty) {
    // piles[s] is the smallest last remainder of a chain that scores s.
    int[] piles = new int[remainders.length + 1];
    Arrays.fill(piles, Integer.MAX_VALUE);
    int[] scores = new int[remainders.length];
    int top = 0;
    int placed = 0;
    for (int i = 0; i <= remainders.length; i++) {
      int ready = i < remainders.length ? predecessors[i] : remainders.length;
      for (; placed < ready; placed++) {
        piles[scores[placed]] = Math.min(piles[scores[placed]], remainders[placed]);
        top = Math.max(top, scores[placed]);
      }
      if (i < remainders.length) {
        scores[i] = 1 + bestBefore(piles, top, penalty, remainders[i]);
      }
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

  /** Returns how many ferries lie wholly to the left of each one. */
  private static int[] countPredecessors(int[] positions, int length) {
    int[] predecessors = new int[positions.length];
    int passed = 0;
    for (int i = 0; i < positions.length; i++) {
      while (positions[i] - positions[passed] >= length) {
        passed++;
      }
      predecessors[i] = passed;
    }
    return predecessors;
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

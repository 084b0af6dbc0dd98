// Fills the table of least space wasted, by ferries staying and by prefix, one row at a time. Only
// a band of chains that skip few ferries is filled, and the band doubles until it holds the answer:
// O(n * min(staying, moving)) time after sorting, and O(n) memory.
// Slow when tens of thousands of ferries stay and as many along the quay move.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class DoublingBands {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int quay = nextInt(input);
    int[] positions = readCandidates(input, count, quay - length);
    System.out.println(count - mostStaying(positions, length, quay - count * length));
  }

  private static int mostStaying(int[] positions, int length, int slack) {
    int[] remainders = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      remainders[i] = positions[i] % length;
    }
    int[] predecessors = countPredecessors(positions, length);
    int band = 1;
    while (true) {
      int staying = longestInBand(remainders, predecessors, encode(slack, length), band);
      int skippedByLonger = positions.length - staying - 1;
      if (skippedByLonger <= band) {
        return staying;
      }
      band = Math.min(2 * band, skippedByLonger);
    }
  }

  /** Returns the longest chain within the limit that skips at most band ferries before its last. */
  private static int longestInBand(int[] remainders, int[] predecessors, long limit, int band) {
    int count = remainders.length;
    // previous[p] is the least waste with that many staying among the first p, from p = shortest.
    long[] previous = new long[count + 1];
    long[] current = new long[count + 1];
    int shortest = 0;
    for (int staying = 0; ; staying++) {
      int end = Math.min(count, staying + band + 1);
      int first = shortest;
      while (first < end
          && (predecessors[first] < shortest
              || extend(previous[predecessors[first]], remainders[first]) > limit)) {
        first++;
      }
      if (first == end) {
        return staying;
      }
      fillRow(previous, current, remainders, predecessors, first, end);
      shortest = first + 1;
      long[] finished = current;
      current = previous;
      previous = finished;
    }
  }

  private static void fillRow(
      long[] previous, long[] current, int[] remainders, int[] predecessors, int first, int end) {
    long least = Long.MAX_VALUE;
    for (int i = first; i < end; i++) {
      least = Math.min(least, extend(previous[predecessors[i]], remainders[i]));
      current[i + 1] = least;
    }
  }

  /** Writes a distance as whole lengths in the high half and the remainder in the low half. */
  private static long encode(int distance, int length) {
    return ((long) (distance / length) << 32) + distance % length;
  }

  /** Keeping a ferry raises the waste to the next value that shares the ferry's remainder. */
  private static long extend(long waste, int remainder) {
    return waste + ((remainder - waste) & 0xFFFFFFFFL);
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

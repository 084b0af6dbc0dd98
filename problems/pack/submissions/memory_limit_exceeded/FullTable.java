// Stores the least space wasted for every prefix of the ferries and every number of them staying.
// The whole table is allocated at the start, and outgrows 256 MB once about 5,500 ferries lie
// along the quay.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class FullTable {
  private static final long UNREACHABLE = Long.MAX_VALUE / 2;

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
    int[] predecessors = countPredecessors(positions, length);
    long[][] waste = new long[positions.length + 1][positions.length + 1];
    Arrays.fill(waste[0], 1, positions.length + 1, UNREACHABLE);
    for (int i = 0; i < positions.length; i++) {
      int remainder = positions[i] % length;
      long[] before = waste[predecessors[i]];
      for (int staying = 1; staying <= positions.length; staying++) {
        long keeping = extend(before[staying - 1], remainder);
        waste[i + 1][staying] = Math.min(waste[i][staying], keeping);
      }
    }
    int most = positions.length;
    while (waste[positions.length][most] > encode(slack, length)) {
      most--;
    }
    return most;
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

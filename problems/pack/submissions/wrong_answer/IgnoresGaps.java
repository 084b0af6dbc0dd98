// Keeps as many disjoint ferries as possible, trusting n * l <= b to leave room for the others.
// Breaks on a tight quay, where the free space is cut into pieces too short for a ferry.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class IgnoresGaps {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int quay = nextInt(input);
    int[] positions = readCandidates(input, count, quay - length);
    System.out.println(count - mostDisjoint(positions, length));
  }

  private static int mostDisjoint(int[] positions, int length) {
    int staying = 0;
    int freeFrom = 0;
    for (int position : positions) {
      if (position >= freeFrom) {
        staying++;
        freeFrom = position + length;
      }
    }
    return staying;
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

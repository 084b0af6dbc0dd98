// Keeps each ferry in turn if the space wasted so far still fits in b - n * l, and takes the better
// of a sweep from the left and one from the right.
// Breaks when badly aligned ferries at both ends use up the slack that a long middle run needs.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class GreedyFromBothEnds {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int quay = nextInt(input);
    int[] positions = readCandidates(input, count, quay - length);
    int slack = quay - count * length;
    int fromLeft = sweep(positions, length, slack);
    int fromRight = sweep(mirror(positions, quay - length), length, slack);
    System.out.println(count - Math.max(fromLeft, fromRight));
  }

  private static int sweep(int[] positions, int length, int slack) {
    int staying = 0;
    int freeFrom = 0;
    int unspent = slack;
    for (int position : positions) {
      int gap = position - freeFrom;
      if (gap >= 0 && gap % length <= unspent) {
        unspent -= gap % length;
        freeFrom = position + length;
        staying++;
      }
    }
    return staying;
  }

  private static int[] mirror(int[] positions, int lastPosition) {
    int[] mirrored = new int[positions.length];
    for (int i = 0; i < positions.length; i++) {
      mirrored[positions.length - 1 - i] = lastPosition - positions[i];
    }
    return mirrored;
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

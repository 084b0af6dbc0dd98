// Lifts the UFO whose absence uncovers the least beach, until those lifted can fill all the gaps.
// Breaks because a gap costs a whole UFO however thin it is: alignment matters, and area does not.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;
import java.util.PriorityQueue;

public final class LeastUsefulFirst {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] positions = readPositions(input, count, length, beach);
    System.out.println(new Row(positions, length).liftUntilEnough());
  }

  /** Returns how many UFOs it takes to close the gap between two that stay. */
  private static int fillers(int left, int right, int length) {
    return left == right ? 0 : (right - left - 1) / length;
  }

  /** Returns the positions clamped to [-length, beach] and sorted, with a sentinel at each end. */
  private static int[] readPositions(StreamTokenizer input, int count, int length, int beach)
      throws IOException {
    int[] positions = new int[count + 2];
    positions[0] = -length;
    for (int i = 1; i <= count; i++) {
      positions[i] = Math.max(-length, Math.min(nextInt(input), beach));
    }
    positions[count + 1] = beach;
    Arrays.sort(positions);
    return positions;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }

  /** The UFOs still in place, as a doubly linked list. */
  private static final class Row {
    private final int[] positions;
    private final int length;
    private final int[] left;
    private final int[] right;

    /** The current queue entry of each UFO: its loss in the high half, its index in the low. */
    private final long[] entries;

    private final PriorityQueue<Long> queue = new PriorityQueue<>();

    Row(int[] positions, int length) {
      this.positions = positions;
      this.length = length;
      this.left = new int[positions.length];
      this.right = new int[positions.length];
      this.entries = new long[positions.length];
      for (int i = 0; i < positions.length; i++) {
        left[i] = i - 1;
        right[i] = i + 1;
        enqueue(i);
      }
    }

    int liftUntilEnough() {
      int needed = 0;
      for (int i = 1; i < positions.length; i++) {
        needed += fillersBefore(i);
      }
      int lifted = 0;
      while (lifted < needed) {
        long entry = queue.remove();
        int ufo = (int) entry;
        if (entry == entries[ufo]) {
          needed -= fillersBefore(ufo) + fillersBefore(right[ufo]);
          lift(ufo);
          needed += fillersBefore(right[ufo]);
          lifted++;
        }
      }
      return lifted;
    }

    private void lift(int ufo) {
      entries[ufo] = -1;
      right[left[ufo]] = right[ufo];
      left[right[ufo]] = left[ufo];
      enqueue(left[ufo]);
      enqueue(right[ufo]);
    }

    private void enqueue(int ufo) {
      if (ufo == 0 || ufo == positions.length - 1) {
        return;
      }
      long loss = gap(left[ufo], right[ufo]) - gap(left[ufo], ufo) - gap(ufo, right[ufo]);
      long entry = (loss << 32) | ufo;
      if (entry != entries[ufo]) {
        entries[ufo] = entry;
        queue.add(entry);
      }
    }

    private int gap(int from, int to) {
      return Math.max(0, positions[to] - positions[from] - length);
    }

    private int fillersBefore(int ufo) {
      return fillers(positions[left[ufo]], positions[ufo], length);
    }
  }
}

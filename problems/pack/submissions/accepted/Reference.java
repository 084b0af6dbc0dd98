// The ferries that stay form a chain along the quay, each at least l past the one before. List
// their positions mod l, then b mod l, and call a decrease in that list a drop. The gaps hold
// floor(b / l) - staying - drops towed ferries, so at most d = floor(b / l) - n drops are allowed.
//
// The longest chain is concave in d. So if G(p) is the best score (staying - p * drops) of a chain,
// the most that can stay is the minimum of the convex function G(p) + p * d over the integers
// p >= 0, and a binary search finds it. Each G(p) is one sweep of patience sorting, as for a
// longest non-decreasing subsequence: O(n log^2 n) time and O(n) memory in all.
//
// Overflow: only positions in [0, b] are subtracted, scores lie in [0, n + 1], and the search keeps
// p at most n / (d + 1), so p * d is at most n. Everything fits in an int.

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

public final class Reference {
  /** x mod l for the ferries that could stay, from left to right, and then b mod l. */
  private final int[] remainders;

  /** How many ferries lie wholly to the left of each of those. */
  private final int[] predecessors;

  private Reference(int[] positions, int length) {
    remainders = new int[positions.length];
    predecessors = new int[positions.length];
    int passed = 0;
    for (int i = 0; i < positions.length; i++) {
      while (positions[i] - positions[passed] >= length) {
        passed++;
      }
      predecessors[i] = passed;
      remainders[i] = positions[i] % length;
    }
  }

  public static void main(String[] args) throws IOException {
    Input input = new Input(System.in);
    int count = input.nextInt();
    int length = input.nextInt();
    int quay = input.nextInt();
    Reference harbour = new Reference(readPositions(input, count, length, quay), length);
    System.out.println(count - harbour.mostStaying(count, quay / length - count));
  }

  private int mostStaying(int count, int allowedDrops) {
    // The best penalty is what drop number d + 1 would gain, and no earlier drop gains less.
    int low = 0;
    int high = count / (allowedDrops + 1);
    while (low < high) {
      int middle = (low + high) / 2;
      if (bestScore(middle) - bestScore(middle + 1) > allowedDrops) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return bestScore(low) + low * allowedDrops;
  }

  /** Returns the largest (ferries staying - penalty * drops) of a chain. */
  private int bestScore(int penalty) {
    // piles[s] is the smallest last remainder of a chain that scores s.
    int[] piles = new int[remainders.length];
    Arrays.fill(piles, Integer.MAX_VALUE);
    int[] scores = new int[remainders.length];
    int top = 0;
    int placed = 0;
    for (int i = 0; i < remainders.length; i++) {
      // A ferry lands on its pile only once it cannot overlap any ferry still to come.
      for (; placed < predecessors[i]; placed++) {
        piles[scores[placed]] = Math.min(piles[scores[placed]], remainders[placed]);
        top = Math.max(top, scores[placed]);
      }
      // The empty chain scores 0, and a drop from the best chain gives top - penalty.
      scores[i] = 1 + highestPile(piles, Math.max(0, top - penalty), top, remainders[i]);
    }
    // The quay's end closes every chain but is no ferry.
    return scores[remainders.length - 1] - 1;
  }

  /** Returns the last of the sorted piles in (floor, top] that is at most remainder, or floor. */
  private static int highestPile(int[] piles, int floor, int top, int remainder) {
    int found = floor;
    int choices = top - floor + 1;
    while (choices > 1) {
      int half = choices / 2;
      // All ones if that pile is too high. A mask, as no processor can predict this comparison.
      int tooHigh = (remainder - piles[found + half]) >> (Integer.SIZE - 1);
      found += half & ~tooHigh;
      choices -= half;
    }
    return found;
  }

  /** Returns the sorted positions of the ferries wholly along the quay, and then the quay's end. */
  private static int[] readPositions(Input input, int count, int length, int quay) {
    int[] positions = new int[count + 1];
    int size = 0;
    for (int i = 0; i < count; i++) {
      int position = input.nextInt();
      if (0 <= position && position <= quay - length) {
        positions[size++] = position;
      }
    }
    positions[size++] = quay;
    Arrays.sort(positions, 0, size);
    return Arrays.copyOf(positions, size);
  }

  private static final class Input {
    private final byte[] bytes;
    private int cursor;

    Input(InputStream stream) throws IOException {
      bytes = stream.readAllBytes();
    }

    int nextInt() {
      while (bytes[cursor] <= ' ') {
        cursor++;
      }
      int sign = 1;
      if (bytes[cursor] == '-') {
        sign = -1;
        cursor++;
      }
      int value = 0;
      while (cursor < bytes.length && bytes[cursor] >= '0') {
        value = value * 10 + (bytes[cursor++] - '0');
      }
      return sign * value;
    }
  }
}

// Torty and Shields: the model solution.
//
// Idea. Write a shield's left end as x = slot * length + remainder. The finished wall fills n
// consecutive slots of one remainder, so we look for the n such slots that already hold the most
// distinct shields. Those turtles stay, and the others fill the gaps.
//
// Why it is right. A shield can stay only if it lies inside [0, b) and its remainder leaves room
// for the wall: remainder + n * length <= b. Shields that stay together share a remainder and have
// distinct slots less than n apart. Conversely, start a wall at the first of any such shields. If
// it passes b, slide it left by whole slots: it has room, and loses no shield, as all end by b.
//
// Cost. O(n log n) time for one sort, and O(n) memory.
//
// Overflow. n * length <= b <= 10^9, and a key is below length * (b / length + n) <= 2 * b < 2^31.

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

public final class Reference {
  public static void main(String[] args) throws IOException {
    Input input = new Input(System.in);
    int n = input.nextInt();
    int length = input.nextInt();
    int b = input.nextInt();

    // Keys of one remainder differ as their slots do, and those of two by more than n.
    int keysPerRemainder = b / length + n;
    int[] keys = new int[n];
    int count = 0;
    for (int i = 0; i < n; i++) {
      int x = input.nextInt();
      if (x >= 0 && x + length <= b && x % length + n * length <= b) {
        keys[count++] = x % length * keysPerRemainder + x / length;
      }
    }
    System.out.println(n - mostWithin(sortedDistinct(keys, count), n));
  }

  /** Of several shields in one place, only one can stay. */
  private static int[] sortedDistinct(int[] keys, int count) {
    Arrays.sort(keys, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || keys[i] != keys[distinct - 1]) {
        keys[distinct++] = keys[i];
      }
    }
    return Arrays.copyOf(keys, distinct);
  }

  /** Returns the most keys that differ by less than the width. */
  private static int mostWithin(int[] keys, int width) {
    int best = 0;
    for (int i = 0; i < keys.length; i++) {
      // Each key can beat the record only by one.
      if (keys[i] - keys[i - best] < width) {
        best++;
      }
    }
    return best;
  }

  /** Scanner would take most of the time. */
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

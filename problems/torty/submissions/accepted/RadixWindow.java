// Torty and Shields in linear time, tuned for the JVM.
//
// Idea. Write a shield's left end as x = slot * length + residue. The finished block fills n
// consecutive slots of one residue, so we look for the n such slots that already hold the most
// distinct shields. Those turtles stay, and the others fill the gaps.
//
// Why it is right. A shield can stay only if it lies inside [0, b) and its residue leaves room for
// the block: residue + n * length <= b. Shields that stay together share a residue and have
// distinct slots less than n apart. Conversely, take any such set and start the block at its first
// shield. If the block passes b, slide it left by whole slots until it fits: the room check keeps
// it from passing 0, and it loses no shield, because they all end by b.
//
// Cost. O(n) time and memory. One integer key holds residue and slot, with a gap of n unused keys
// between residues, so a radix sort and a single sliding window serve all residues at once.
//
// Overflow. n * length <= b <= 10^9, and a key is below length * (b / length + n) <= 2 * b < 2^31.
//
// Tuning. Most of the time goes to JVM warm-up. A method that is called often is compiled much
// sooner than one long loop, so the passes over the keys run in small batches.

import java.io.IOException;
import java.io.InputStream;

public final class RadixWindow {
  private static final int BATCH = 64;
  private static final int DIGIT_BITS = 11;
  private static final int RADIX = 1 << DIGIT_BITS;

  private final int n;
  private final int length;
  private final int b;
  private final int keysPerResidue;

  private int[] keys;
  private int keyCount;

  // How many keys have each value of each of their three digits.
  private final int[] lowCounts = new int[RADIX];
  private final int[] middleCounts = new int[RADIX];
  private final int[] highCounts = new int[RADIX];

  // The scan moves the distinct keys to the front, and notes the most that one block holds.
  private int distinctCount;
  private int mostStaying;

  private RadixWindow(int n, int length, int b) {
    this.n = n;
    this.length = length;
    this.b = b;
    keysPerResidue = b / length + n;
    keys = new int[n];
  }

  public static void main(String[] args) throws IOException {
    Input input = new Input(System.in);
    int n = input.nextInt();
    int length = input.nextInt();
    int b = input.nextInt();
    RadixWindow army = new RadixWindow(n, length, b);
    for (int i = 0; i < n; i++) {
      army.addShield(input.nextInt());
    }
    System.out.println(army.fewestMoves());
  }

  /** Records the key of the shield at x, unless no valid block leaves it in place. */
  private void addShield(int x) {
    int residue = x % length;
    if (x >= 0 && x + length <= b && residue + n * length <= b) {
      int key = residue * keysPerResidue + x / length;
      keys[keyCount++] = key;
      lowCounts[digit(key, 0)]++;
      middleCounts[digit(key, 1)]++;
      highCounts[digit(key, 2)]++;
    }
  }

  private int fewestMoves() {
    sortByDigit(0, lowCounts);
    sortByDigit(1, middleCounts);
    sortByDigit(2, highCounts);
    for (int from = 0; from < keyCount; from += BATCH) {
      scan(from, Math.min(from + BATCH, keyCount));
    }
    return n - mostStaying;
  }

  /** Slides the window over a batch of sorted keys. A new key can beat the record only by one. */
  private void scan(int from, int to) {
    for (int i = from; i < to; i++) {
      int key = keys[i];
      if (distinctCount == 0 || key != keys[distinctCount - 1]) {
        keys[distinctCount] = key;
        if (key - keys[distinctCount - mostStaying] < n) {
          mostStaying++;
        }
        distinctCount++;
      }
    }
  }

  /** Runs one stable pass of the radix sort. */
  private void sortByDigit(int place, int[] counts) {
    int[] nextIndex = bucketStarts(counts);
    int[] sorted = new int[keyCount];
    for (int from = 0; from < keyCount; from += BATCH) {
      distribute(from, Math.min(from + BATCH, keyCount), place, nextIndex, sorted);
    }
    keys = sorted;
  }

  private void distribute(int from, int to, int place, int[] nextIndex, int[] sorted) {
    for (int i = from; i < to; i++) {
      int key = keys[i];
      sorted[nextIndex[digit(key, place)]++] = key;
    }
  }

  /** Returns where each digit's bucket starts, as far as the last bucket that is not empty. */
  private int[] bucketStarts(int[] counts) {
    int[] starts = new int[RADIX];
    int total = 0;
    for (int digit = 0; total < keyCount; digit++) {
      starts[digit] = total;
      total += counts[digit];
    }
    return starts;
  }

  private static int digit(int key, int place) {
    return (key >>> (place * DIGIT_BITS)) & (RADIX - 1);
  }

  /** Reads integers straight from bytes, checking the buffer once a number, not once a byte. */
  private static final class Input {
    private static final int CAPACITY = 1 << 13;

    /** Ample room for one number and the spaces or line ends around it. */
    private static final int LOOKAHEAD = 64;

    private final InputStream stream;
    private final byte[] buffer = new byte[CAPACITY + 1];
    private int position = CAPACITY;
    private int limit = CAPACITY;

    Input(InputStream stream) {
      this.stream = stream;
    }

    int nextInt() throws IOException {
      // A buffer that is not full already holds the end of the input.
      if (position > CAPACITY - LOOKAHEAD && limit == CAPACITY) {
        refill();
      }
      int at = position;
      int symbol = buffer[at++];
      while (symbol <= ' ') {
        symbol = buffer[at++];
      }
      int sign = 1;
      if (symbol == '-') {
        sign = -1;
        symbol = buffer[at++];
      }
      int value = 0;
      while (symbol >= '0') {
        value = value * 10 + (symbol - '0');
        symbol = buffer[at++];
      }
      position = at;
      return sign * value;
    }

    private void refill() throws IOException {
      int unread = limit - position;
      System.arraycopy(buffer, position, buffer, 0, unread);
      position = 0;
      limit = unread + stream.readNBytes(buffer, unread, CAPACITY - unread);
      buffer[limit] = '\n'; // Ends the last number even if the input does not.
    }
  }
}

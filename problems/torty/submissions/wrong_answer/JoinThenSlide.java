// Finds the best block on an endless line, then slides it into [0, b) by whole lengths.
// Breaks when that block owes its lead to shields outside [0, b), which the slide leaves behind.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class JoinThenSlide {
  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(
            new BufferedReader(new InputStreamReader(System.in, StandardCharsets.US_ASCII)));
    int n = nextInt(input);
    int length = nextInt(input);
    int b = nextInt(input);
    int[] shields = new int[n];
    for (int i = 0; i < n; i++) {
      shields[i] = nextInt(input);
    }
    System.out.println(n - mostStaying(shields, length, b));
  }

  private static int mostStaying(int[] shields, int length, int b) {
    long[] keys = places(shields, length);
    int block = shields.length * length;
    int lastStart = b - block;
    int bestStart = 0;
    int bestCount = 0;
    for (int i = 0; i < keys.length; i++) {
      int x = (int) keys[i];
      int count = countBelow(keys, keys[i] + block) - i;
      if (count > bestCount && Math.floorMod(x, length) <= lastStart) {
        bestCount = count;
        bestStart = x;
      }
    }
    long from = key(slideInside(bestStart, length, lastStart), length);
    return countBelow(keys, from + block) - countBelow(keys, from);
  }

  /** Returns the nearest start in [0, lastStart] with the same residue. */
  private static int slideInside(int start, int length, int lastStart) {
    int leftmost = Math.floorMod(start, length);
    int rightmost = lastStart - (lastStart - leftmost) % length;
    return Math.max(leftmost, Math.min(start, rightmost));
  }

  /** Returns the key of each distinct shield, in ascending order. */
  private static long[] places(int[] shields, int length) {
    long[] keys = new long[shields.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = key(shields[i], length);
    }
    Arrays.sort(keys);
    int distinct = 1;
    for (int i = 1; i < keys.length; i++) {
      if (keys[i] != keys[distinct - 1]) {
        keys[distinct++] = keys[i];
      }
    }
    return Arrays.copyOf(keys, distinct);
  }

  /** Orders positions by residue, then left to right. A cast to int gives x back. */
  private static long key(int x, int length) {
    return ((long) Math.floorMod(x, length) << 32) + x;
  }

  private static int countBelow(long[] keys, long bound) {
    int index = Arrays.binarySearch(keys, bound);
    return index >= 0 ? index : -index - 1;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

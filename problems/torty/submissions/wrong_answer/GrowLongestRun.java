// Keeps the longest run of shields that already touch, and places the block around it optimally.
// Breaks when more shields line up elsewhere, with gaps between them.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class GrowLongestRun {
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
    long[] keys = candidates(shields, length, b);
    if (keys.length == 0) {
      return 0;
    }
    Run run = longestRun(keys, length);
    int block = shields.length * length;
    int best = 0;
    for (int first = run.first(); first >= 0 && keys[run.last()] - keys[first] < block; first--) {
      best = Math.max(best, countBelow(keys, keys[first] + block) - first);
    }
    return best;
  }

  /** The indices of the two ends of a run of touching shields. */
  private record Run(int first, int last) {}

  private static Run longestRun(long[] keys, int length) {
    Run longest = new Run(0, 0);
    int first = 0;
    for (int last = 1; last < keys.length; last++) {
      if (keys[last] - keys[last - 1] != length) {
        first = last;
      } else if (last - first > longest.last() - longest.first()) {
        longest = new Run(first, last);
      }
    }
    return longest;
  }

  /** Returns (residue << 32) + x for each distinct shield that could stay, in ascending order. */
  private static long[] candidates(int[] shields, int length, int b) {
    long[] keys = new long[shields.length];
    int count = 0;
    for (int x : shields) {
      if (x >= 0 && x + length <= b && x % length + shields.length * length <= b) {
        keys[count++] = ((long) (x % length) << 32) + x;
      }
    }
    Arrays.sort(keys, 0, count);
    int distinct = 0;
    for (int i = 0; i < count; i++) {
      if (distinct == 0 || keys[i] != keys[distinct - 1]) {
        keys[distinct++] = keys[i];
      }
    }
    return Arrays.copyOf(keys, distinct);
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

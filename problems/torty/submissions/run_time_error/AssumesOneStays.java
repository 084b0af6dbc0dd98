// Scores each shield that could stay as the leftmost of the block, and takes the largest score.
// When every turtle has to move there are no scores, and Collections.max throws.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

public final class AssumesOneStays {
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
    int block = shields.length * length;
    List<Integer> scores = new ArrayList<>();
    int end = 0;
    for (int first = 0; first < keys.length; first++) {
      while (end < keys.length && keys[end] - keys[first] < block) {
        end++;
      }
      scores.add(end - first);
    }
    return Collections.max(scores);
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

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

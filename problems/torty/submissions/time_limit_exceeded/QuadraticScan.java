// Tries every shield as the leftmost one that stays, and checks all the others against it.
// Right, but quadratic: 200,000 distinct shields that could each stay make 4 * 10^10 checks.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class QuadraticScan {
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
    Arrays.sort(shields);
    int block = shields.length * length;
    int best = 0;
    for (int first : shields) {
      if (first >= 0 && first % length + block <= b) {
        best = Math.max(best, countAligned(shields, length, first, Math.min(first + block, b)));
      }
    }
    return best;
  }

  /** Counts the distinct shields inside [from, to) that are a whole number of lengths past from. */
  private static int countAligned(int[] sorted, int length, int from, int to) {
    int count = 0;
    int previous = -1;
    for (int x : sorted) {
      if ((x - from) % length == 0 && x >= from && x + length <= to && x != previous) {
        count++;
        previous = x;
      }
    }
    return count;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

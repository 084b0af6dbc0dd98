// Decides for each turtle, left to right, whether it stays, and backs out when no block fits.
// Right, but exponential: k shields that can all stay together lead to 2^k branches.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class SubsetSearch {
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
    Search search = new Search(shields, length);
    int block = shields.length * length;
    int best = 0;
    for (int first = 0; first < shields.length; first++) {
      int x = shields[first];
      if (x >= 0 && x + length <= b && x % length + block <= b) {
        best = Math.max(best, 1 + search.mostAfter(first + 1, x, Math.min(x + block, b)));
      }
    }
    return best;
  }

  private record Search(int[] shields, int length) {
    /** Returns how many shields from index next on can stay between the one at last and end. */
    int mostAfter(int next, int last, int end) {
      if (next == shields.length || shields[next] + length > end) {
        return 0;
      }
      int x = shields[next];
      int best = mostAfter(next + 1, last, end);
      if (x > last && (x - last) % length == 0) {
        best = Math.max(best, 1 + mostAfter(next + 1, x, end));
      }
      return best;
    }
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

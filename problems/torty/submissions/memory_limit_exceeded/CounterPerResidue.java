// Slides a block-long window over the sorted shields, with a counter for each residue modulo the
// length. Right, but a small n allows a length of up to 10^9, and the counters then take 4 GB.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class CounterPerResidue {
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
    int[] inWindow = new int[length];
    int[] queue = new int[shields.length];
    int head = 0;
    int tail = 0;
    int best = 0;
    for (int x : shields) {
      boolean canStay = x >= 0 && x + length <= b && x % length + block <= b;
      if (canStay && (tail == 0 || x != queue[tail - 1])) {
        queue[tail++] = x;
        inWindow[x % length]++;
        while (x - queue[head] >= block) {
          inWindow[queue[head++] % length]--;
        }
        best = Math.max(best, inWindow[x % length]);
      }
    }
    return best;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

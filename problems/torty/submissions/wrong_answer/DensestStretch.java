// Chooses the place first and the alignment second: takes the block-long stretch with the most
// shields, then the commonest residue in it. Breaks when a crowd that does not line up outnumbers
// a group elsewhere that does.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class DensestStretch {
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
    int[] residues = densestStretch(candidates(shields, length, b), shields.length * length);
    for (int i = 0; i < residues.length; i++) {
      residues[i] %= length;
    }
    Arrays.sort(residues);
    int best = 0;
    for (int i = 0; i < residues.length; i++) {
      if (residues[i] == residues[i - best]) {
        best++;
      }
    }
    return best;
  }

  /** Returns the largest group of the sorted shields whose left ends are less than block apart. */
  private static int[] densestStretch(int[] sorted, int block) {
    int from = 0;
    int size = 0;
    for (int last = 0; last < sorted.length; last++) {
      if (sorted[last] - sorted[last - size] < block) {
        from = last - size;
        size++;
      }
    }
    return Arrays.copyOfRange(sorted, from, from + size);
  }

  /** Returns the distinct shields that could stay, left to right. */
  private static int[] candidates(int[] shields, int length, int b) {
    Arrays.sort(shields);
    int[] kept = new int[shields.length];
    int count = 0;
    for (int x : shields) {
      boolean canStay = x >= 0 && x + length <= b && x % length + shields.length * length <= b;
      if (canStay && (count == 0 || x != kept[count - 1])) {
        kept[count++] = x;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

// Searches only the 16 residues modulo the length that have the most shields, each one exactly.
// Breaks when that many residues are crowded but spread out, and a smaller one is packed tight.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

public final class LikeliestResidues {
  private static final int RESIDUES_TRIED = 16;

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
    int[] sizeAt = classSizes(keys);
    int block = shields.length * length;
    int best = 0;
    for (int tried = 0; tried < RESIDUES_TRIED && tried < keys.length; tried++) {
      int from = indexOfLargest(sizeAt);
      int to = from + sizeAt[from];
      sizeAt[from] = 0;
      for (int first = from; first < to; first++) {
        while (first + best < to && keys[first + best] - keys[first] < block) {
          best++;
        }
      }
    }
    return best;
  }

  /** Returns the size of each residue class at the index of its first key, and 0 elsewhere. */
  private static int[] classSizes(long[] keys) {
    int[] sizeAt = new int[keys.length];
    int classStart = 0;
    for (int i = 0; i < keys.length; i++) {
      if (keys[i] >> 32 != keys[classStart] >> 32) {
        classStart = i;
      }
      sizeAt[classStart]++;
    }
    return sizeAt;
  }

  private static int indexOfLargest(int[] values) {
    int largest = 0;
    for (int i = 1; i < values.length; i++) {
      if (values[i] > values[largest]) {
        largest = i;
      }
    }
    return largest;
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

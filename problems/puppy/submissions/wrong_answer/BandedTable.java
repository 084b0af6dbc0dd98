// Fills the quadratic table only in a band of 500 entries, steered to spend drops at an even pace.
// Exact below 500 UFOs. Breaks on larger inputs whose best cover spends its drops unevenly, such as
// a crowd of scattered UFOs on one half of the beach and a nearly aligned row on the other.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class BandedTable {
  private static final int BAND = 500;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] ranks = rank(readPositions(input, count, length, beach), length);
    System.out.println(count - mostStaying(ranks, count - beach / length));
  }

  private static int mostStaying(int[] ranks, int allowedDrops) {
    int count = ranks.length - 2;
    // chains[h] is the best chain known that keeps h UFOs, for h from low to high.
    long[] chains = new long[count + 1];
    chains[0] = ranks[0];
    int low = 0;
    int high = 0;
    for (int i = 1; i <= count; i++) {
      high++;
      chains[high] = Long.MAX_VALUE;
      for (int staying = high; staying > low; staying--) {
        chains[staying] = Math.min(chains[staying], extend(chains[staying - 1], ranks[i]));
      }
      if (high - low == BAND) {
        long dropsInMiddle = chains[(low + high) / 2] >> 32;
        if (dropsInMiddle * count < (long) allowedDrops * i) {
          low++;
        } else {
          high--;
        }
      }
    }
    while (high > 0 && !isAffordable(chains[high], ranks, allowedDrops)) {
      high--;
    }
    return high;
  }

  /** Appends a UFO to a chain, held as its drops in the high half and last rank in the low half. */
  private static long extend(long chain, int rank) {
    long drops = (chain >> 32) + ((int) chain < rank ? 0 : 1);
    return (drops << 32) | rank;
  }

  private static boolean isAffordable(long chain, int[] ranks, int allowedDrops) {
    return (extend(chain, ranks[ranks.length - 1]) >> 32) <= allowedDrops;
  }

  /** Ranks from 1. A step that does not raise the rank is a drop, and costs one spare UFO. */
  private static int[] rank(int[] positions, int length) {
    long[] keys = new long[positions.length];
    for (int i = 0; i < keys.length; i++) {
      keys[i] = positions[i] - ((long) Math.floorMod(positions[i], length) << 31);
    }
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    int[] ranks = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      ranks[i] = Arrays.binarySearch(sorted, keys[i]) + 1;
    }
    return ranks;
  }

  /** Returns the positions clamped to [-length, beach] and sorted, with a sentinel at each end. */
  private static int[] readPositions(StreamTokenizer input, int count, int length, int beach)
      throws IOException {
    int[] positions = new int[count + 2];
    positions[0] = -length;
    for (int i = 1; i <= count; i++) {
      positions[i] = Math.max(-length, Math.min(nextInt(input), beach));
    }
    positions[count + 1] = beach;
    Arrays.sort(positions);
    return positions;
  }

  private static int nextInt(StreamTokenizer input) throws IOException {
    input.nextToken();
    return (int) input.nval;
  }
}

// Fills the table of fewest drops by UFOs staying and by UFOs moving, one line of each in turn, and
// stops when either side finds the answer: O(n * min(staying, moving)) after sorting.
// Slow when about half of 100,000 UFOs move, as with uniform positions and n / 12 spare UFOs.

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StreamTokenizer;
import java.util.Arrays;

public final class TwoEndedTable {
  private static final long UNREACHABLE = Long.MAX_VALUE;

  public static void main(String[] args) throws IOException {
    StreamTokenizer input =
        new StreamTokenizer(new BufferedReader(new InputStreamReader(System.in)));
    int count = nextInt(input);
    int length = nextInt(input);
    int beach = nextInt(input);
    int[] ranks = rank(readPositions(input, count, length, beach), length);
    System.out.println(fewestMoves(ranks, count - beach / length));
  }

  private static int fewestMoves(int[] ranks, int allowedDrops) {
    int count = ranks.length - 2;
    // In each round, row[t] is the best chain that keeps that many UFOs and skips at most t,
    // and diagonal[h] is the best chain that keeps h UFOs and skips at most that many.
    long[] row = new long[count + 1];
    Arrays.fill(row, ranks[0]);
    long[] diagonal = new long[count + 1];
    Arrays.fill(diagonal, UNREACHABLE);
    diagonal[0] = ranks[0];
    for (int round = 0; round < count; round++) {
      advanceDiagonal(diagonal, ranks, round);
      if (isAffordable(diagonal[count - round], ranks, allowedDrops)) {
        return round;
      }
      advanceRow(row, ranks, round + 1);
      if (!isAffordable(row[count - round - 1], ranks, allowedDrops)) {
        return count - round;
      }
    }
    return count;
  }

  private static void advanceDiagonal(long[] diagonal, int[] ranks, int moving) {
    for (int staying = 1; staying + moving < diagonal.length; staying++) {
      long extended = extend(diagonal[staying - 1], ranks[staying + moving]);
      diagonal[staying] = Math.min(diagonal[staying], extended);
    }
  }

  private static void advanceRow(long[] row, int[] ranks, int staying) {
    long best = UNREACHABLE;
    for (int moving = 0; staying + moving < row.length; moving++) {
      best = Math.min(best, extend(row[moving], ranks[staying + moving]));
      row[moving] = best;
    }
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

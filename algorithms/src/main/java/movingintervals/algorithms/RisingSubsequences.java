package movingintervals.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The longest rising subsequence of each of many stretches of a permutation, in O(n log² n), by
 * Tiskin's seaweeds.
 *
 * <p>In a grid with a column for each place and a row for each value, a strand enters at the top of
 * each column and runs down and right. Two strands that meet cross, unless they have crossed before
 * or the cell is the permutation's. A stretch's longest rising subsequence is as long as the
 * stretch, less the strands that enter and reach the bottom within it.
 */
final class RisingSubsequences {
  private static final int NONE = -1;

  private RisingSubsequences() {}

  /**
   * The values of the longest one that lies in some window [i, ends[i]). The ends never fall, and
   * pass i.
   */
  static int[] longestInAWindow(int[] values, int[] ends) {
    int[] exits = exits(values, new StickyProduct(values.length));
    int[] entries = new int[values.length];
    Arrays.fill(entries, NONE);
    IntStream.range(0, exits.length)
        .filter(i -> exits[i] != NONE)
        .forEach(i -> entries[exits[i]] = i);
    int best = 0;
    int longest = 0;
    for (int first = 0, end = 0, within = 0; first < values.length; first++) {
      for (; end < ends[first]; end++) {
        within += entries[end] >= first ? 1 : 0;
      }
      if (end - first - within > longest) {
        longest = end - first - within;
        best = first;
      }
      within -= exits[first] != NONE && exits[first] < end ? 1 : 0;
    }
    return longest(Arrays.copyOfRange(values, best, ends[best]));
  }

  /** By patience sorting. */
  private static int[] longest(int[] values) {
    int[] tops = new int[values.length];
    int[] piles = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) {
      piles[i] = -1 - Arrays.binarySearch(tops, 0, count, values[i]);
      tops[piles[i]] = values[i];
      count = Math.max(count, piles[i] + 1);
    }
    int[] chosen = new int[count];
    for (int i = values.length - 1; count > 0; i--) {
      if (piles[i] == count - 1) {
        chosen[--count] = values[i];
      }
    }
    return chosen;
  }

  /** For each column, where its strand reaches the bottom, if it does. */
  private static int[] exits(int[] values, StickyProduct product) {
    int size = values.length;
    if (size == 1) {
      return new int[] {NONE};
    }
    int[] upper = throughRows(values, 0, size / 2, product);
    int[] lower = throughRows(values, size / 2, size, product);
    // Strands from the left come before the others, and those that leave to the right after them.
    int[] topOf = new int[size];
    int[] middleOfTop = new int[size];
    int fromTheLeft = rankInto(upper, topOf, middleOfTop, true);
    int[] middleOfEntry = new int[size];
    Arrays.fill(middleOfEntry, NONE);
    for (int middle = 0; middle < size; middle++) {
      if (lower[middle] != NONE) {
        middleOfEntry[lower[middle]] = middle;
      }
    }
    int[] bottomOf = new int[size];
    int[] middleOfBottom = new int[size];
    int reaching = size - rankInto(middleOfEntry, bottomOf, middleOfBottom, false);
    int[] joined = product.of(middleOfTop, middleOfBottom);
    int[] exits = new int[size];
    Arrays.fill(exits, NONE);
    for (int strand = fromTheLeft; strand < size; strand++) {
      exits[topOf[strand]] = joined[strand] < reaching ? bottomOf[joined[strand]] : NONE;
    }
    return exits;
  }

  /** A strand runs straight down a column whose value is not among these rows. */
  private static int[] throughRows(int[] values, int from, int to, StickyProduct product) {
    int[] columns = new int[to - from];
    int[] own = new int[to - from];
    int[] exits = new int[values.length];
    for (int column = 0, count = 0; column < values.length; column++) {
      exits[column] = column;
      if (values[column] >= from && values[column] < to) {
        columns[count] = column;
        own[count++] = values[column] - from;
      }
    }
    int[] inner = exits(own, product);
    for (int i = 0; i < inner.length; i++) {
      exits[columns[i]] = inner[i] == NONE ? NONE : columns[inner[i]];
    }
    return exits;
  }

  /**
   * Makes a whole permutation of a partial map to the middle line, with extra strands for the
   * middles that it misses. Returns how many those are.
   */
  private static int rankInto(int[] middles, int[] columnOf, int[] middleOf, boolean extrasFirst) {
    boolean[] isTaken = new boolean[middles.length];
    int extras = 0;
    for (int middle : middles) {
      if (middle == NONE) {
        extras++;
      } else {
        isTaken[middle] = true;
      }
    }
    int own = extrasFirst ? extras : 0;
    int extra = extrasFirst ? 0 : middles.length - extras;
    for (int i = 0; i < middles.length; i++) {
      if (middles[i] != NONE) {
        columnOf[own] = i;
        middleOf[own++] = middles[i];
      }
      if (!isTaken[i]) {
        middleOf[extra++] = i;
      }
    }
    return extras;
  }
}

package movingintervals.algorithms;

import java.util.Arrays;

/**
 * Joins two braids, one above the other, so that no two strands cross twice. This is Tiskin's
 * "steady ant", in O(n log n). All its arrays are stretches of one, and are named by their offsets.
 */
final class StickyProduct {
  /** Up to this size it is faster to apply the crossings one by one. */
  private static final int SMALL = 24;

  private final int[] cells;

  StickyProduct(int mostStrands) {
    // Three arrays, and five for each halving, which rounds up at most once for each bit.
    cells = new int[3 * mostStrands + 5 * 2 * (mostStrands + Integer.SIZE)];
  }

  /**
   * Takes where each top end and each bottom end meets the middle line, and gives each top's
   * bottom.
   */
  int[] of(int[] middleOfTop, int[] middleOfBottom) {
    int size = middleOfTop.length;
    System.arraycopy(middleOfTop, 0, cells, 0, size);
    System.arraycopy(middleOfBottom, 0, cells, size, size);
    multiply(size, 0, size, 2 * size, 3 * size);
    return Arrays.copyOfRange(cells, 2 * size, 3 * size);
  }

  private void multiply(int size, int tops, int bottoms, int result, int free) {
    if (size <= SMALL) {
      crossOneByOne(size, tops, bottoms, result, free);
      return;
    }
    int half = size / 2;
    int partTops = free;
    int partBottoms = free + size;
    int topOfPart = free + 2 * size;
    int bottomOfPart = free + 3 * size;
    int partResult = free + 4 * size;
    split(size, tops, partTops, topOfPart);
    split(size, bottoms, partBottoms, bottomOfPart);
    multiply(half, partTops, partBottoms, partResult, free + 5 * size);
    multiply(size - half, partTops + half, partBottoms + half, partResult + half, free + 5 * size);
    int topOfBottom = partTops;
    for (int i = 0; i < size; i++) {
      int top = cells[topOfPart + i];
      int bottom = cells[bottomOfPart + (i < half ? 0 : half) + cells[partResult + i]];
      cells[result + top] = bottom;
      cells[topOfBottom + bottom] = top;
    }
    // The ant walks the border between where the left half's strands hold, and where the right
    // half's do.
    for (int top = 0, border = size, excess = 0; top < size; top++) {
      int bottom = cells[result + top];
      boolean isLeft = cells[tops + top] < half;
      excess += isLeft == (bottom >= border) ? 1 : 0;
      while (excess > 0) {
        border--;
        excess -= (cells[bottoms + border] < half) == (cells[topOfBottom + border] > top) ? 1 : 0;
      }
      cells[result + top] = isLeft == (bottom < border) ? bottom : border;
    }
  }

  /** Those that meet the left half of the middle line come first, and each part keeps its order. */
  private void split(int size, int middles, int parts, int origins) {
    int half = size / 2;
    for (int i = 0, left = 0, right = half; i < size; i++) {
      int middle = cells[middles + i];
      int isRight = middle < half ? 0 : 1;
      int place = left + isRight * (right - left);
      cells[parts + place] = middle - isRight * half;
      cells[origins + place] = i;
      left += 1 - isRight;
      right += isRight;
    }
  }

  /**
   * Sorts the middle line by bottom ends. At each swap, the strands there cross unless they have.
   */
  private void crossOneByOne(int size, int tops, int bottoms, int result, int free) {
    int strands = free;
    int goals = free + size;
    for (int i = 0; i < size; i++) {
      cells[strands + cells[tops + i]] = i;
      cells[goals + cells[bottoms + i]] = i;
    }
    for (int i = 1; i < size; i++) {
      int goal = cells[goals + i];
      int strand = cells[strands + i];
      int place = i;
      for (; place > 0 && cells[goals + place - 1] > goal; place--) {
        cells[goals + place] = cells[goals + place - 1];
        cells[strands + place] = Math.min(strand, cells[strands + place - 1]);
        strand = Math.max(strand, cells[strands + place - 1]);
      }
      cells[goals + place] = goal;
      cells[strands + place] = strand;
    }
    for (int i = 0; i < size; i++) {
      cells[result + cells[strands + i]] = i;
    }
  }
}

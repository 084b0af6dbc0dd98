package movingintervals.algorithms;

/**
 * The best value of a chain of Cover under a penalty, by patience sorting. Only the {@code penalty}
 * highest scores matter, since a drop from the highest does as well as any lower one. Each is a
 * pile topped by the lowest rank that reaches it, and these tops are all that is stored.
 */
final class PileCircle {
  private static final int NONE = -1;
  private static final int WORD_BITS = 6;

  /** The tops, as a bitset in which a bit of each higher level marks a non-zero word. */
  private final long[][] levels;

  private PileCircle(int ranks) {
    int bits = Integer.SIZE - Integer.numberOfLeadingZeros(ranks);
    levels = new long[(bits + WORD_BITS - 1) / WORD_BITS][];
    for (int level = 0, size = ranks; level < levels.length; level++) {
      size = (size >> WORD_BITS) + 1;
      levels[level] = new long[size];
    }
  }

  /** Returns the most that (inner points - penalty * drops) can be. */
  static int bestValue(int[] ranks, int penalty) {
    int last = ranks.length - 1;
    if (penalty == 0) {
      return last - 1;
    }
    PileCircle tops = new PileCircle(ranks.length);
    tops.add(ranks[0]);
    int copiesOfFirst = penalty;
    int highestScore = 0;
    for (int point = 1; point < last; point++) {
      int covered = tops.above(ranks[point]);
      if (covered == NONE) {
        covered = tops.above(-1);
        highestScore++;
      }
      if (covered != ranks[0] || --copiesOfFirst == 0) {
        tops.remove(covered);
      }
      tops.add(ranks[point]);
    }
    for (int top = tops.above(ranks[last]); top != NONE; top = tops.above(top)) {
      highestScore -= top == ranks[0] ? copiesOfFirst : 1;
    }
    return highestScore;
  }

  /** Shifting a long takes the distance modulo 64, which picks the bit within a word. */
  private void add(int rank) {
    for (long[] words : levels) {
      words[rank >> WORD_BITS] |= 1L << rank;
      rank >>= WORD_BITS;
    }
  }

  private void remove(int rank) {
    for (long[] words : levels) {
      words[rank >> WORD_BITS] &= ~(1L << rank);
      rank >>= WORD_BITS;
      if (words[rank] != 0) {
        return;
      }
    }
  }

  private int above(int rank) {
    int from = rank + 1;
    for (int level = 0; level < levels.length; level++) {
      int word = from >> WORD_BITS;
      long bits = levels[level][word] & (-1L << from);
      if (bits != 0) {
        int found = (word << WORD_BITS) | Long.numberOfTrailingZeros(bits);
        for (int lower = level - 1; lower >= 0; lower--) {
          found = (found << WORD_BITS) | Long.numberOfTrailingZeros(levels[lower][found]);
        }
        return found;
      }
      from = word + 1;
    }
    return NONE;
  }
}

import java.io.IOException;
import java.io.InputStream;

/**
 * Blue Puppy and UFOs: the model solution.
 *
 * <p>Idea. Put a sentinel UFO just outside each end of the beach and read the UFOs that stay from
 * left to right. Filling the gaps between them takes floor(b / l) UFOs in all, those that stay
 * included, plus one for every drop: a step on which x mod l grows or x repeats. The task is
 * therefore a longest chain with at most n - floor(b / l) drops. That length is concave in the
 * number of drops, so we charge a penalty for each drop instead and search for the penalty that
 * gives the tightest bound. One penalty is evaluated by patience sorting on a circle of piles.
 *
 * <p>Cost. Two radix sorts, then O(log n) passes, seldom over ten, of a few word operations for
 * each UFO. Memory is O(n).
 *
 * <p>Overflow. Positions are shifted into [0, b + l], and b + l is at most 2e9, which fits an int.
 * The penalty times the allowed drops is at most n. Times the drops of a best chain it is at most
 * 2n, or the direct step between the sentinels would score more. The product n * l is never formed.
 */
public final class Reference {
  private static final int DIGIT_BITS = 11;
  private static final int RADIX = 1 << DIGIT_BITS;
  private static final int PASSES_BEFORE_BISECTION = 12;

  public static void main(String[] args) throws IOException {
    Input input = new Input(System.in);
    int count = input.nextInt();
    int length = input.nextInt();
    int beach = input.nextInt();
    int[] ranks = rank(readPositions(input, count, length, beach), length);
    System.out.println(count - mostStaying(ranks, count - beach / length));
  }

  /** Returns the sorted positions and both sentinels, measured from the left sentinel. */
  private static int[] readPositions(Input input, int count, int length, int beach)
      throws IOException {
    int[] positions = new int[count + 2];
    for (int i = 1; i <= count; i++) {
      // A UFO that misses the beach is as useless as one that only touches its end.
      positions[i] = Math.max(-length, Math.min(input.nextInt(), beach)) + length;
    }
    positions[count + 1] = beach + length;
    return sortByKey(positions, positions.clone());
  }

  /** Gives the positions distinct ranks, so that a step is a drop just when the rank falls. */
  private static int[] rank(int[] positions, int length) {
    int[] order = indicesWithTiesReversed(positions);
    int[] keys = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      keys[i] = length - 1 - positions[i] % length;
    }
    order = sortByKey(order, keys);
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[order[rank]] = rank;
    }
    return ranks;
  }

  /** Lists the indices from left to right, but each run of equal positions backwards. */
  private static int[] indicesWithTiesReversed(int[] positions) {
    int[] order = new int[positions.length];
    int start = 0;
    for (int end = 1; end <= positions.length; end++) {
      if (end == positions.length || positions[end] != positions[start]) {
        for (int i = start; i < end; i++) {
          order[i] = start + end - 1 - i;
        }
        start = end;
      }
    }
    return order;
  }

  /** Returns the values in stable order of their non-negative keys. Overwrites both arguments. */
  private static int[] sortByKey(int[] values, int[] keys) {
    int[] otherValues = new int[values.length];
    int[] otherKeys = new int[keys.length];
    sortByDigit(values, keys, 0, otherValues, otherKeys);
    sortByDigit(otherValues, otherKeys, DIGIT_BITS, values, keys);
    sortByDigit(values, keys, 2 * DIGIT_BITS, otherValues, otherKeys);
    return otherValues;
  }

  private static void sortByDigit(
      int[] values, int[] keys, int shift, int[] sortedValues, int[] sortedKeys) {
    int[] starts = new int[RADIX + 1];
    for (int key : keys) {
      starts[((key >>> shift) & (RADIX - 1)) + 1]++;
    }
    for (int digit = 1; digit < RADIX; digit++) {
      starts[digit] += starts[digit - 1];
    }
    for (int i = 0; i < keys.length; i++) {
      int slot = starts[(keys[i] >>> shift) & (RADIX - 1)]++;
      sortedValues[slot] = values[i];
      sortedKeys[slot] = keys[i];
    }
  }

  /**
   * Minimises the bound (best score + penalty * allowedDrops), a convex function of the penalty.
   * Every best chain is a tangent to it, so the next penalty to try is where two tangents meet.
   */
  private static int mostStaying(int[] ranks, int allowedDrops) {
    int count = ranks.length - 2;
    Chain over = new Chain(count, countDrops(ranks));
    Chain within = new Chain(0, ranks[0] > ranks[count + 1] ? 1 : 0);
    if (over.drops() <= allowedDrops) {
      return count;
    }
    int bound = count;
    int low = 0;
    // The best penalty is what one more drop would gain, and every earlier drop gained as much.
    int high = count / Math.max(allowedDrops, 1) + 1;
    for (int pass = 0; high - low > 1; pass++) {
      int gain = over.staying() - within.staying();
      int cost = over.drops() - within.drops();
      // By concavity the answer is on or above the chord between the two chains.
      long chordRise = ((long) gain * (allowedDrops - within.drops()) + cost - 1) / cost;
      if (within.staying() + chordRise >= bound) {
        break;
      }
      int penalty = choosePenalty(pass, low, high, gain / cost);
      Chain chain = bestChain(ranks, penalty);
      bound = Math.min(bound, chain.staying() + penalty * (allowedDrops - chain.drops()));
      if (chain.drops() > allowedDrops) {
        low = penalty;
        over = chain;
      } else {
        high = penalty;
        within = chain;
      }
    }
    return bound;
  }

  /** Returns a penalty strictly between low and high. The choice affects only the speed. */
  private static int choosePenalty(int pass, int low, int high, int chordSlope) {
    if (pass >= PASSES_BEFORE_BISECTION) {
      return (low + high) / 2;
    }
    // Scattered UFOs, on which a pass is slowest, have their best penalty near sqrt(n / drops).
    int guess = pass == 0 ? (int) Math.sqrt(high) : chordSlope;
    return Math.max(low + 1, Math.min(guess, high - 1));
  }

  private static int countDrops(int[] ranks) {
    int drops = 0;
    for (int i = 1; i < ranks.length; i++) {
      drops += ranks[i - 1] > ranks[i] ? 1 : 0;
    }
    return drops;
  }

  /** Returns a chain between the sentinels with the best score, steps - penalty * drops. */
  private static Chain bestChain(int[] ranks, int penalty) {
    Piles piles = new Piles(ranks.length, ranks[0], penalty);
    for (int i = 1; i < ranks.length; i++) {
      piles.place(ranks[i]);
    }
    return piles.chainTo(ranks[ranks.length - 1]);
  }

  private record Chain(int staying, int drops) {}

  /**
   * A circle of piles, one for each of the {@code penalty} highest scores. A lower score is no use,
   * since a drop from the best chain does as well. Pile p stands for the score that is p + 1 modulo
   * the penalty, and its tail is the lowest rank that ends a chain scoring at least that.
   *
   * <p>The tails are a multiset in which only the first rank repeats: at the start it tops every
   * pile, and it loses them in order.
   */
  private static final class Piles {
    private final int penalty;
    private final int firstRank;
    private final RankSet tails;
    private final int[] pileOfRank;
    private final int[] stepsOfPile;
    private int topScore;

    Piles(int rankLimit, int firstRank, int penalty) {
      this.penalty = penalty;
      this.firstRank = firstRank;
      this.tails = new RankSet(rankLimit);
      this.pileOfRank = new int[rankLimit];
      this.stepsOfPile = new int[penalty];
      tails.add(firstRank);
    }

    /** Covers the next larger tail, or failing that the smallest, whose pile becomes the best. */
    void place(int rank) {
      int covered = tails.higher(rank);
      if (covered == RankSet.NONE) {
        covered = tails.first();
        topScore++;
      }
      int pile = pileOfRank[covered];
      if (covered == firstRank && pile < penalty - 1) {
        pileOfRank[firstRank]++;
      } else {
        tails.remove(covered);
      }
      tails.add(rank);
      pileOfRank[rank] = pile;
      stepsOfPile[pile] = stepsOfPile[(pile == 0 ? penalty : pile) - 1] + 1;
    }

    /** Returns a best chain that ends at the rank placed last. */
    Chain chainTo(int lastRank) {
      int pile = pileOfRank[lastRank];
      int score = topScore - Math.floorMod(topScore - (pile + 1), penalty);
      int steps = stepsOfPile[pile];
      return new Chain(steps - 1, (steps - score) / penalty);
    }
  }

  /**
   * A set of ranks below 64^3, as a bitset of three levels: a bit of an upper level marks a
   * non-zero word of the level beneath. Shifting a long takes the distance modulo 64, which picks
   * the bit within a word.
   */
  private static final class RankSet {
    static final int NONE = -1;

    private final long[] leaves;
    private final long[] branches;
    private long root;

    RankSet(int rankLimit) {
      this.leaves = new long[(rankLimit >> 6) + 1];
      this.branches = new long[(rankLimit >> 12) + 1];
    }

    void add(int rank) {
      leaves[rank >> 6] |= 1L << rank;
      branches[rank >> 12] |= 1L << (rank >> 6);
      root |= 1L << (rank >> 12);
    }

    void remove(int member) {
      leaves[member >> 6] ^= 1L << member;
      if (leaves[member >> 6] == 0) {
        branches[member >> 12] ^= 1L << (member >> 6);
        if (branches[member >> 12] == 0) {
          root ^= 1L << (member >> 12);
        }
      }
    }

    int first() {
      return firstInBranch(Long.numberOfTrailingZeros(root));
    }

    /** Returns the smallest member above the rank, or NONE. */
    private int higher(int rank) {
      int leaf = rank >> 6;
      long bits = leaves[leaf] & (-2L << rank);
      if (bits != 0) {
        return lowestChild(leaf, bits);
      }
      int branch = leaf >> 6;
      bits = branches[branch] & (-2L << leaf);
      if (bits != 0) {
        return firstInLeaf(lowestChild(branch, bits));
      }
      bits = root & (-2L << branch);
      return bits == 0 ? NONE : firstInBranch(Long.numberOfTrailingZeros(bits));
    }

    private int firstInBranch(int branch) {
      return firstInLeaf(lowestChild(branch, branches[branch]));
    }

    private int firstInLeaf(int leaf) {
      return lowestChild(leaf, leaves[leaf]);
    }

    private static int lowestChild(int word, long bits) {
      return (word << 6) | Long.numberOfTrailingZeros(bits);
    }
  }

  /** Reads integers separated by any white space. */
  private static final class Input {
    private static final int END = -1;

    private final InputStream stream;
    private final byte[] buffer = new byte[1 << 14];
    private int next;
    private int size;

    Input(InputStream stream) {
      this.stream = stream;
    }

    int nextInt() throws IOException {
      int symbol = nextByte();
      while (symbol != END && symbol <= ' ') {
        symbol = nextByte();
      }
      boolean negative = symbol == '-';
      if (negative) {
        symbol = nextByte();
      }
      int value = 0;
      while (symbol >= '0') {
        value = 10 * value + (symbol - '0');
        symbol = nextByte();
      }
      return negative ? -value : value;
    }

    private int nextByte() throws IOException {
      return next < size || refill() ? buffer[next++] : END;
    }

    private boolean refill() throws IOException {
      next = 0;
      size = stream.read(buffer);
      return size > 0;
    }
  }
}

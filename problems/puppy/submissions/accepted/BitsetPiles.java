import java.io.IOException;
import java.io.InputStream;

/**
 * Blue Puppy and UFOs in O(n log n) word operations, tuned for the JVM.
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
 *
 * <p>Tuning. Most of the time goes to JVM warm-up. Small methods that are called often are compiled
 * sooner, and more cheaply, than long loops.
 */
public final class BitsetPiles {
  private static final int PASSES_BY_ESTIMATE = 3;
  private static final int PASSES_BEFORE_BISECTION = 12;

  private final int length;
  private final int beach;
  private final Sorter byPosition;
  private final Sorter byRemainder;

  private BitsetPiles(int count, int length, int beach) {
    this.length = length;
    this.beach = beach;
    byPosition = new Sorter(count + 2);
    byRemainder = new Sorter(count + 2);
    addUfo(-length);
    addUfo(beach);
  }

  public static void main(String[] args) throws IOException {
    Input input = new Input(System.in);
    int count = input.nextInt();
    int length = input.nextInt();
    int beach = input.nextInt();
    BitsetPiles fleet = new BitsetPiles(count, length, beach);
    for (int i = 0; i < count; i++) {
      fleet.addUfo(input.nextInt());
    }
    System.out.println(count - mostStaying(fleet.ranks(), count - beach / length));
  }

  /** A UFO that misses the beach is as useless as one that only touches its end. */
  private void addUfo(int x) {
    byPosition.add(Math.max(-length, Math.min(x, beach)) + length, 0);
  }

  /**
   * Gives the sorted positions distinct ranks, so that a step is a drop just when the rank falls.
   */
  private int[] ranks() {
    long[] positions = byPosition.sorted();
    for (int start = 0; start < positions.length; ) {
      start = addEqualPositions(positions, start);
    }
    long[] order = byRemainder.sorted();
    int[] ranks = new int[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      ranks[(int) order[rank]] = rank;
    }
    return ranks;
  }

  /** Adds one run of equal positions backwards, by falling remainder. Returns where it ends. */
  private int addEqualPositions(long[] positions, int start) {
    int end = start + 1;
    while (end < positions.length && positions[end] == positions[start]) {
      end++;
    }
    int remainder = (int) (positions[start] >> Integer.SIZE) % length;
    for (int index = end - 1; index >= start; index--) {
      byRemainder.add(length - 1 - remainder, index);
    }
    return end;
  }

  /**
   * Minimises the bound (best score + penalty * allowedDrops), a convex function of the penalty.
   * Every best chain is a tangent to it, so the next penalty to try is where two tangents meet.
   * That choice affects only the speed.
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
      int guess = pass < PASSES_BEFORE_BISECTION ? gain / cost : (low + high) / 2;
      if (low == 0 && pass < PASSES_BY_ESTIMATE) {
        // Among scattered UFOs, where a pass is slowest, the drops are near n / penalty^2.
        double squared =
            pass == 0 ? high : (double) high * high * within.drops() / (allowedDrops + 1);
        guess = Math.max(guess, (int) Math.sqrt(squared));
      }
      int penalty = Math.max(low + 1, Math.min(guess, high - 1));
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
      tails.toggle(firstRank);
    }

    /** Covers the next larger tail, or failing that the smallest, whose pile becomes the best. */
    void place(int rank) {
      int covered = tails.ceiling(rank);
      if (covered == RankSet.NONE) {
        covered = tails.ceiling(0);
        topScore++;
      }
      int pile = pileOfRank[covered];
      if (covered == firstRank && pile < penalty - 1) {
        pileOfRank[firstRank]++;
      } else {
        tails.toggle(covered);
      }
      tails.toggle(rank);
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
   * A set of ranks as a bitset, with a set 64 times smaller that marks its non-zero words. Shifting
   * a long takes the distance modulo 64, which picks the bit within a word.
   */
  private static final class RankSet {
    static final int NONE = -1;

    private final long[] words;
    private final RankSet usedWords;

    RankSet(int limit) {
      words = new long[(limit >> 6) + 1];
      usedWords = words.length == 1 ? null : new RankSet(words.length);
    }

    /** Adds a rank that is not a member, or removes one that is. */
    void toggle(int rank) {
      long before = words[rank >> 6];
      long after = before ^ (1L << rank);
      words[rank >> 6] = after;
      if ((before == 0 || after == 0) && usedWords != null) {
        usedWords.toggle(rank >> 6);
      }
    }

    /** Returns the smallest member from this rank on, or NONE. */
    int ceiling(int rank) {
      int word = rank >> 6;
      long bits = words[word] & (-1L << rank);
      if (bits == 0) {
        word = usedWords == null ? NONE : usedWords.ceiling(word + 1);
        if (word == NONE) {
          return NONE;
        }
        bits = words[word];
      }
      return (word << 6) | Long.numberOfTrailingZeros(bits);
    }
  }

  /** A stable radix sort of pairs, each a long with a non-negative key above its value. */
  private static final class Sorter {
    private static final int DIGIT_BITS = 11;
    private static final int RADIX = 1 << DIGIT_BITS;
    private static final int BATCH = 64;

    private final int[] lowCounts = new int[RADIX];
    private final int[] middleCounts = new int[RADIX];
    private final int[] highCounts = new int[RADIX];
    private final long[] pairs;
    private int size;

    Sorter(int capacity) {
      pairs = new long[capacity];
    }

    void add(int key, int value) {
      pairs[size++] = ((long) key << Integer.SIZE) | value;
      lowCounts[key & (RADIX - 1)]++;
      middleCounts[(key >> DIGIT_BITS) & (RADIX - 1)]++;
      highCounts[key >> (2 * DIGIT_BITS)]++;
    }

    long[] sorted() {
      long[] other = new long[size];
      sortByDigit(pairs, other, 0, lowCounts);
      sortByDigit(other, pairs, 1, middleCounts);
      sortByDigit(pairs, other, 2, highCounts);
      return other;
    }

    private void sortByDigit(long[] source, long[] target, int place, int[] counts) {
      int[] nextIndex = new int[RADIX];
      for (int digit = 0, total = 0; total < size; total += counts[digit++]) {
        nextIndex[digit] = total;
      }
      int shift = Integer.SIZE + place * DIGIT_BITS;
      for (int from = 0; from < size; from += BATCH) {
        distribute(source, from, Math.min(from + BATCH, size), shift, nextIndex, target);
      }
    }

    private static void distribute(
        long[] source, int from, int to, int shift, int[] nextIndex, long[] target) {
      for (int i = from; i < to; i++) {
        target[nextIndex[(int) (source[i] >> shift) & (RADIX - 1)]++] = source[i];
      }
    }
  }

  /** Reads integers straight from bytes, checking the buffer once a number, not once a byte. */
  private static final class Input {
    private static final int CAPACITY = 1 << 13;

    /** Ample room for one number and the spaces or line ends around it. */
    private static final int LOOKAHEAD = 64;

    private final InputStream stream;
    private final byte[] buffer = new byte[CAPACITY + 1];
    private int position = CAPACITY;
    private int limit = CAPACITY;

    Input(InputStream stream) {
      this.stream = stream;
    }

    int nextInt() throws IOException {
      // A buffer that is not full already holds the end of the input.
      if (position > CAPACITY - LOOKAHEAD && limit == CAPACITY) {
        refill();
      }
      int at = position;
      int symbol = buffer[at++];
      while (symbol <= ' ') {
        symbol = buffer[at++];
      }
      int sign = 1;
      if (symbol == '-') {
        sign = -1;
        symbol = buffer[at++];
      }
      int value = 0;
      while (symbol >= '0') {
        value = value * 10 + (symbol - '0');
        symbol = buffer[at++];
      }
      position = at;
      return sign * value;
    }

    private void refill() throws IOException {
      int unread = limit - position;
      System.arraycopy(buffer, position, buffer, 0, unread);
      position = 0;
      limit = unread + stream.readNBytes(buffer, unread, CAPACITY - unread);
      buffer[limit] = '\n'; // Ends the last number even if the input does not.
    }
  }
}

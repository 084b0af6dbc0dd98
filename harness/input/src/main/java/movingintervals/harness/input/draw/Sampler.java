package movingintervals.harness.input.draw;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Primes;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.shape.Wish;

/** Draws the numbers of one field, as a wish asks. */
public final class Sampler {
  private static final long[] SPANS = {1, 2, 3, 3, 5, 7, 9, 9};
  private static final long[] SMALL_PRIMES = {2, 2, 2, 2, 3, 3, 3, 5, 5, 7, 11, 13, 17, 19, 23};
  private static final int PRIMES_KEPT = 300;
  private static final int PRIME_GAP = 1600;

  /** The sizes that the hash tables of libstdc++ grow through. */
  private static final long[] BUCKETS = {
    13, 29, 59, 127, 257, 541, 1109, 2357, 5087, 10_273, 20_753, 42_043, 85_229, 172_933, 351_061,
    712_697
  };

  private final Wish wish;
  private final Variable variable;
  private final long unit;
  private final SeededRandom random;
  private final RecentValues recent;
  private final long span;
  private final List<Long> primes = new ArrayList<>();
  private OptionalLong centre = OptionalLong.empty();
  private boolean isSize;
  private long count = 1;
  private long drawn;

  /** The last few numbers of the input, and its last list or word, in any field. */
  static final class RecentValues {
    long[] list = new long[0];

    private final long[] values = new long[6];
    private int count;

    void add(long value) {
      values[count++ % values.length] = value;
      count = count == 2 * values.length ? values.length : count;
    }

    long any(SeededRandom random) {
      return values[random.index(Math.min(count, values.length))];
    }
  }

  Sampler(Wish wish, Variable variable, SeededRandom random, RecentValues recent) {
    this.wish = wish;
    this.variable = variable;
    this.random = random;
    this.recent = recent;
    unit = variable.unit();
    span = SPANS[random.index(SPANS.length)];
  }

  /** A size near a power is near the highest one. */
  Sampler ofASize() {
    isSize = true;
    return this;
  }

  RecentValues recent() {
    return recent;
  }

  Wish wish() {
    return wish;
  }

  /** Says that a list of this length begins. */
  void expect(long length) {
    count = length;
    drawn = 0;
  }

  long next(Interval range) {
    long value =
        range.clamp(
            wish instanceof Wish.Span wanted
                ? between(
                    range,
                    stored(wanted.least(), RoundingMode.CEILING),
                    stored(wanted.most(), RoundingMode.FLOOR))
                : next((Wish.Numbers) wish, range));
    recent.add(value);
    return value;
  }

  private long stored(BigDecimal value, RoundingMode rounding) {
    return Expression.nearestLong(
        value.movePointRight(variable.places()).setScale(0, rounding).toBigInteger());
  }

  private long next(Wish.Numbers kind, Interval range) {
    long least = range.least();
    long most = range.most();
    return switch (kind) {
      case UNIFORM -> random.between(least, most);
      case LEAST -> least;
      case GREATEST -> most;
      case ABOVE_LEAST -> Interval.sum(least, 1);
      case BELOW_GREATEST -> Interval.sum(most, -1);
      case ENDS -> random.oneIn(2) ? least : most;
      case NEAR_LEAST -> between(range, least, Interval.sum(least, span));
      case NEAR_GREATEST -> between(range, Interval.sum(most, -span * span), most);
      case TINY_RANGE -> {
        centre =
            centre.isPresent() && range.contains(centre.getAsLong())
                ? centre
                : OptionalLong.of(random.between(least, most));
        yield between(
            range,
            Interval.sum(centre.getAsLong(), -span),
            Interval.sum(centre.getAsLong(), span / 2));
      }
      case FRACTIONS ->
          near(
              random.oneIn(2)
                  ? least / 2 + most / 2
                  : Interval.product(most / 4, random.between(1, 3)),
              most % 4);
      case RELATED -> recent.count == 0 ? anyMagnitude(range) : related(range);
      case MAGNITUDES -> anyMagnitude(range);
      default -> {
        // These are about whole numbers, if the range has several.
        Interval whole =
            new Interval(least / unit + (least % unit > 0 ? 1 : 0), Math.floorDiv(most, unit));
        yield whole.width() > 0
            ? whole.clamp(wholeNumber(kind, whole)) * unit
            : wholeNumber(kind, range);
      }
    };
  }

  private long wholeNumber(Wish.Numbers kind, Interval range) {
    long reach = Math.max(1, Math.max(range.most(), Interval.difference(0, range.least())));
    long zero = range.clamp(0);
    return switch (kind) {
      case SMALL -> between(range, Interval.sum(zero, -span), Interval.sum(zero, span));
      case SQUARE_ROOT -> squareRoot(reach);
      case POWERS_OF_TWO -> near(signed(range, power(2, reach)), 0);
      case POWERS_OF_TEN -> near(signed(range, power(10, reach)), 0);
      case SQUARES -> {
        long root =
            random.oneIn(2)
                ? squareRoot(reach) - random.between(0, Math.min(span, squareRoot(reach)))
                : random.between(0, squareRoot(reach));
        yield near(root * root, 0);
      }
      case PRIMES -> prime(range);
      case SMOOTH -> {
        long product = 1;
        for (int misses = 0; misses < 3; ) {
          long factor =
              SMALL_PRIMES[random.index((int) Math.min(SMALL_PRIMES.length, 2 * span + 2))];
          if (product <= reach / factor) {
            product *= factor;
          } else {
            misses++;
          }
        }
        yield product;
      }
      default -> collision(range);
    };
  }

  private long between(Interval range, long from, long to) {
    return random.between(range.clamp(from), range.clamp(Math.max(from, to)));
  }

  /** The value, or one of its neighbours. */
  private long near(long value, long slack) {
    return random.oneIn(2)
        ? value
        : Interval.sum(value, random.between(-1, 1 + Math.max(0, slack) / 2));
  }

  private long signed(Interval range, long magnitude) {
    return range.least() <= -magnitude && (range.most() < magnitude || random.oneIn(2))
        ? -magnitude
        : magnitude;
  }

  /**
   * The highest powers and the limits of integer types come most often, as that is where a program
   * overflows.
   */
  private long power(long base, long reach) {
    int top = 0;
    while (Interval.power(base, top + 1L) - 1 <= reach
        && Interval.power(base, top + 1L) < Long.MAX_VALUE) {
      top++;
    }
    long exponent =
        switch (isSize ? 0 : random.index(4)) {
          case 0 -> top;
          case 1 ->
              base == 2 && top >= Integer.SIZE
                  ? Integer.SIZE - random.index(2)
                  : Math.max(0, top - 1);
          default -> random.between(0, top);
        };
    return Interval.power(base, exponent);
  }

  private long anyMagnitude(Interval range) {
    long zero = range.clamp(0);
    boolean goesDown = zero > range.least() && (zero == range.most() || random.oneIn(2));
    long reach =
        goesDown
            ? Interval.difference(zero, range.least())
            : Interval.difference(range.most(), zero);
    long top = reach >> random.index(Math.max(1, Long.SIZE - Long.numberOfLeadingZeros(reach)));
    long distance = random.between(top / 2, top);
    return goesDown ? zero - distance : zero + distance;
  }

  private long related(Interval range) {
    long first = recent.any(random);
    long second = recent.any(random);
    long value =
        near(
            switch (random.index(8)) {
              case 0 -> Interval.sum(first, second);
              case 1 -> Interval.difference(Math.max(first, second), Math.min(first, second));
              case 2 -> first / 2;
              case 3 ->
                  Interval.product(
                      first, range.least() < 0 && random.oneIn(2) ? -1 : random.between(2, 3));
              default -> first;
            },
            0);
    return range.contains(value) ? value : anyMagnitude(range);
  }

  /** Finding a large prime is slow, so a long list repeats its primes. */
  private long prime(Interval range) {
    long kept = primes.isEmpty() ? 0 : primes.get(random.index(primes.size()));
    if (primes.size() >= PRIMES_KEPT && range.contains(kept)) {
      return kept;
    }
    long start =
        random.oneIn(3)
            ? between(range, Interval.sum(range.most(), -span * span), range.most())
            : random.between(range.least(), range.most());
    for (int distance = 0; distance < PRIME_GAP && distance <= range.width(); distance++) {
      for (long candidate :
          new long[] {Interval.sum(start, -distance), Interval.sum(start, distance)}) {
        if (range.contains(candidate) && Primes.contains(candidate)) {
          primes.add(candidate);
          return candidate;
        }
      }
    }
    return start;
  }

  /** Multiples of the largest table size that enough of them fit for. */
  private long collision(Interval range) {
    long buckets = BUCKETS[0];
    for (int i = 1;
        i < BUCKETS.length && Math.min(count, range.width() / BUCKETS[i]) > BUCKETS[i - 1];
        i++) {
      buckets = BUCKETS[i];
    }
    return range.least() + buckets * (drawn++ % Math.min(buckets, range.width() / buckets + 1));
  }

  static long squareRoot(long value) {
    long root = (long) Math.sqrt((double) value);
    return root > 0 && root > value / root ? root - 1 : root;
  }

  /** Draws one number for a variable. */
  public static long one(
      Wish.Numbers wish, Variable variable, Interval range, SeededRandom random) {
    return new Sampler(wish, variable, random, new RecentValues()).next(range);
  }
}

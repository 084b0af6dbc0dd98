package movingintervals.harness.input.description;

import java.util.function.LongBinaryOperator;

/**
 * The integers from least to most. The ends of a long stand for "no limit", so arithmetic on
 * intervals never leaves out a possible value.
 */
public record Interval(long least, long most) {
  public static final Interval ANY = new Interval(Long.MIN_VALUE, Long.MAX_VALUE);

  /** A condition that may be true (1) or false (0). */
  public static final Interval MAYBE = new Interval(0, 1);

  static final Interval TRUE = new Interval(1, 1);
  static final Interval FALSE = new Interval(0, 0);

  public static Interval of(long value) {
    return new Interval(value, value);
  }

  public boolean isEmpty() {
    return least > most;
  }

  public boolean isLimited() {
    return least != Long.MIN_VALUE && most != Long.MAX_VALUE;
  }

  boolean isPoint() {
    return least == most && isLimited();
  }

  public boolean contains(long value) {
    return least <= value && value <= most;
  }

  public long clamp(long value) {
    return Math.max(least, Math.min(most, value));
  }

  /** The distance between the ends, at most the greatest long. */
  public long width() {
    return difference(most, least);
  }

  Interval union(Interval other) {
    return new Interval(Math.min(least, other.least), Math.max(most, other.most));
  }

  Interval plus(Interval other) {
    return new Interval(
        least == Long.MIN_VALUE || other.least == Long.MIN_VALUE
            ? Long.MIN_VALUE
            : sum(least, other.least),
        most == Long.MAX_VALUE || other.most == Long.MAX_VALUE
            ? Long.MAX_VALUE
            : sum(most, other.most));
  }

  Interval minus(Interval other) {
    return new Interval(
        least == Long.MIN_VALUE || other.most == Long.MAX_VALUE
            ? Long.MIN_VALUE
            : difference(least, other.most),
        most == Long.MAX_VALUE || other.least == Long.MIN_VALUE
            ? Long.MAX_VALUE
            : difference(most, other.least));
  }

  Interval times(Interval other) {
    if (equals(FALSE) || other.equals(FALSE)) {
      return FALSE;
    }
    if (!isLimited() || !other.isLimited()) {
      return least >= 0 && other.least >= 0
          ? new Interval(product(least, other.least), Long.MAX_VALUE)
          : ANY;
    }
    return corners(other, Interval::product);
  }

  Interval dividedBy(Interval other) {
    if (other.least <= 0) {
      return isPoint() && other.isPoint() && other.least < 0 ? corners(other, Math::floorDiv) : ANY;
    }
    Interval result = corners(other, Math::floorDiv);
    return new Interval(
        least == Long.MIN_VALUE
            ? least
            : other.most == Long.MAX_VALUE ? Math.min(0, result.least) : result.least,
        most == Long.MAX_VALUE
            ? most
            : other.most == Long.MAX_VALUE ? Math.max(-1, result.most) : result.most);
  }

  Interval modulo(Interval other) {
    if (other.isPoint()
        && other.least != 0
        && isLimited()
        && Math.floorDiv(least, other.least) == Math.floorDiv(most, other.least)) {
      return new Interval(Math.floorMod(least, other.least), Math.floorMod(most, other.least));
    }
    return other.least < 0
        ? ANY
        : new Interval(0, other.most == Long.MAX_VALUE ? other.most : Math.max(0, other.most - 1));
  }

  Interval power(Interval exponent) {
    if (exponent.least < 0 || (least < 0 && !exponent.isPoint())) {
      return ANY;
    }
    Interval base = exponent.isPoint() && exponent.least % 2 == 0 ? absolute() : this;
    Interval result = base.corners(exponent, Interval::power);
    return base.isLimited() || exponent.most == 0
        ? result
        : new Interval(base.least == Long.MIN_VALUE ? base.least : result.least, Long.MAX_VALUE);
  }

  Interval absolute() {
    Interval negated = FALSE.minus(this);
    return new Interval(Math.max(0, Math.max(least, negated.least)), Math.max(most, negated.most));
  }

  /** Whether a value of this interval is at most one of the other. */
  Interval atMost(Interval other) {
    if (least > other.most) {
      return FALSE;
    }
    return most <= other.least && most != Long.MAX_VALUE && other.least != Long.MIN_VALUE
        ? TRUE
        : MAYBE;
  }

  Interval equalTo(Interval other) {
    return least > other.most || most < other.least
        ? FALSE
        : isPoint() && equals(other) ? TRUE : MAYBE;
  }

  Interval not() {
    return new Interval(1 - most, 1 - least);
  }

  Interval min(Interval other) {
    return new Interval(Math.min(least, other.least), Math.min(most, other.most));
  }

  Interval max(Interval other) {
    return new Interval(Math.max(least, other.least), Math.max(most, other.most));
  }

  private Interval corners(Interval other, LongBinaryOperator operator) {
    long a = operator.applyAsLong(least, other.least);
    long b = operator.applyAsLong(least, other.most);
    long c = operator.applyAsLong(most, other.least);
    long d = operator.applyAsLong(most, other.most);
    return new Interval(
        Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
  }

  /** Adds, and stops at the ends of a long. */
  public static long sum(long a, long b) {
    long sum = a + b;
    return ((a ^ sum) & (b ^ sum)) >= 0 ? sum : a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** Subtracts, and stops at the ends of a long. */
  public static long difference(long a, long b) {
    long difference = a - b;
    return ((a ^ b) & (a ^ difference)) >= 0 ? difference : a < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** Multiplies, and stops at the ends of a long. */
  public static long product(long a, long b) {
    long high = Math.multiplyHigh(a, b);
    return high == (a * b) >> (Long.SIZE - 1) ? a * b : high < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** Raises to a power of 0 or more, and stops at the ends of a long. */
  public static long power(long base, long exponent) {
    long result = 1;
    for (long left = exponent > Long.SIZE ? Long.SIZE + exponent % 2 : exponent; left > 0; left--) {
      result = product(result, base);
    }
    return result;
  }
}

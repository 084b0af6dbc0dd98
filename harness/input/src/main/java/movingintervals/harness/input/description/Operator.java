package movingintervals.harness.input.description;

import java.math.BigInteger;

/**
 * An operator on integers. A condition is 1 if it is true, and 0 otherwise. ABS and PRIME ignore
 * their second operand.
 */
public enum Operator {
  PLUS,
  MINUS,
  TIMES,
  DIVIDE,
  MODULO,
  POWER,
  MIN,
  MAX,
  ABS,
  AT_MOST,
  LESS,
  EQUAL,
  UNEQUAL,
  AND,
  OR,
  PRIME;

  /** The exported validator computes with 128 bits, and the two must agree. */
  static final int MOST_BITS = 127;

  /** Throws an ArithmeticException if a long cannot hold the result. */
  long apply(long a, long b) {
    return switch (this) {
      case PLUS -> Math.addExact(a, b);
      case MINUS -> Math.subtractExact(a, b);
      case TIMES -> Math.multiplyExact(a, b);
      case DIVIDE -> b == -1 ? Math.negateExact(a) : Math.floorDiv(a, b);
      case MODULO -> Math.floorMod(a, b);
      case POWER ->
          b == 2
              ? Math.multiplyExact(a, a)
              : apply(BigInteger.valueOf(a), BigInteger.valueOf(b)).longValueExact();
      case MIN, AND -> Math.min(a, b);
      case MAX, OR -> Math.max(a, b);
      case ABS -> Math.absExact(a);
      case AT_MOST -> a <= b ? 1 : 0;
      case LESS -> a < b ? 1 : 0;
      case EQUAL -> a == b ? 1 : 0;
      case UNEQUAL -> a != b ? 1 : 0;
      case PRIME -> Primes.contains(a) ? 1 : 0;
    };
  }

  BigInteger apply(BigInteger a, BigInteger b) {
    return requireInRange(
        switch (this) {
          case PLUS -> a.add(b);
          case MINUS -> a.subtract(b);
          case TIMES -> a.multiply(b);
          case DIVIDE -> a.subtract(remainder(a, b)).divide(b);
          case MODULO -> remainder(a, b);
          case POWER -> power(a, b);
          case MIN, AND -> a.min(b);
          case MAX, OR -> a.max(b);
          case ABS -> a.abs();
          case AT_MOST, LESS, EQUAL, UNEQUAL -> BigInteger.valueOf(apply(a.compareTo(b), 0));
          case PRIME -> {
            if (a.bitLength() >= Long.SIZE) {
              throw new Undefined("prime() of a number beyond 2^63");
            }
            yield BigInteger.valueOf(apply(a.longValue(), 0));
          }
        });
  }

  Interval apply(Interval a, Interval b) {
    return switch (this) {
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case TIMES -> a.times(b);
      case DIVIDE -> a.dividedBy(b);
      case MODULO -> a.modulo(b);
      case POWER -> a.power(b);
      case MIN, AND -> a.min(b);
      case MAX, OR -> a.max(b);
      case ABS -> a.absolute();
      case AT_MOST -> a.atMost(b);
      case LESS -> b.atMost(a).not();
      case EQUAL -> a.equalTo(b);
      case UNEQUAL -> a.equalTo(b).not();
      case PRIME -> a.isPoint() || a.most() < 2 ? Interval.of(apply(a.most(), 0)) : Interval.MAYBE;
    };
  }

  /** The remainder has the sign of the divisor, as division rounds down. */
  private static BigInteger remainder(BigInteger a, BigInteger b) {
    if (b.signum() == 0) {
      throw new Undefined("a division by zero");
    }
    BigInteger positive = a.mod(b.abs());
    return b.signum() < 0 && positive.signum() > 0 ? positive.add(b) : positive;
  }

  private static BigInteger power(BigInteger base, BigInteger exponent) {
    if (exponent.signum() < 0) {
      throw new Undefined("a negative exponent");
    }
    // Only 0, 1 and -1 stay in range with a larger exponent, and for them its parity decides.
    boolean isHuge = exponent.compareTo(BigInteger.valueOf(MOST_BITS)) > 0;
    return base.pow(isHuge ? MOST_BITS + (exponent.testBit(0) ? 2 : 1) : exponent.intValue());
  }

  static BigInteger requireInRange(BigInteger value) {
    if (value.abs().bitLength() > MOST_BITS) {
      throw new Undefined("a number beyond 2^127");
    }
    return value;
  }
}

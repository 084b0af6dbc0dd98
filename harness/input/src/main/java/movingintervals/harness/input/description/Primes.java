package movingintervals.harness.input.description;

import java.math.BigInteger;

/** An exact test for primes. */
public final class Primes {
  /** With these bases, the test of Miller and Rabin makes no mistake below 2^64. */
  private static final long[] BASES = {2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37};

  private static final int BASES_FOR_AN_INT = 4;

  private Primes() {}

  public static boolean contains(long number) {
    for (long base : BASES) {
      if (number < 2 || number % base == 0) {
        return number == base;
      }
    }
    int twos = Long.numberOfTrailingZeros(number - 1);
    for (int i = 0; i < (number <= Integer.MAX_VALUE ? BASES_FOR_AN_INT : BASES.length); i++) {
      long power = power(BASES[i], (number - 1) >> twos, number);
      boolean passes = power == 1;
      for (int squared = 0; squared < twos && !passes; squared++) {
        passes = power == number - 1;
        power = power(power, 2, number);
      }
      if (!passes) {
        return false;
      }
    }
    return true;
  }

  private static long power(long base, long exponent, long modulus) {
    if (modulus > Integer.MAX_VALUE) {
      return BigInteger.valueOf(base)
          .modPow(BigInteger.valueOf(exponent), BigInteger.valueOf(modulus))
          .longValue();
    }
    long result = 1;
    for (long left = exponent, square = base;
        left > 0;
        left /= 2, square = square * square % modulus) {
      result = left % 2 == 1 ? result * square % modulus : result;
    }
    return result;
  }
}

package movingintervals.validators;

import java.math.BigInteger;

/** The line "n l b", with n * l on a given side of b, and a line of n left ends. */
abstract class EqualIntervalsValidator implements Validator {
  private final boolean mustFit;

  EqualIntervalsValidator(boolean mustFit) {
    this.mustFit = mustFit;
  }

  @Override
  public final void read(InputReader in) {
    long n = in.integer("n");
    in.space();
    long length = in.integer("l");
    in.space();
    long target = in.integer("b");
    BigInteger total = BigInteger.valueOf(n).multiply(BigInteger.valueOf(length));
    int comparison = total.compareTo(BigInteger.valueOf(target));
    if (mustFit ? comparison > 0 : comparison < 0) {
      throw in.brokenCondition(
          mustFit ? "n*l <= b" : "n*l >= b", "n*l = " + total + " and b = " + target);
    }
    in.extreme("n*l = b", comparison == 0);
    in.lineEnd();
    in.integers("x", Math.toIntExact(n));
    in.lineEnd();
  }
}

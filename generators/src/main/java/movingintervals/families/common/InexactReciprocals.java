package movingintervals.families.common;

import java.math.BigInteger;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;

/**
 * A finished row from 0 to b, with a length whose reciprocal is rounded down badly. Multiplying a
 * start by that reciprocal then gives a little less than its slot, as 49 * (1.0 / 49) is less than
 * 1.
 */
final class InexactReciprocals {
  private static final int DOUBLE_BITS = 53;
  private static final int LONG_DOUBLE_BITS = 64;

  private InexactReciprocals() {}

  static Generated generate(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 2, maxTarget / 2);
    long most = Math.min(p.bounds().of("l").max(), maxTarget / n);
    long length = p.number("up-to", 1, most);
    while (length > 1
        && !(fallsShort(length, DOUBLE_BITS) && fallsShort(length, LONG_DOUBLE_BITS))) {
      length--;
    }
    Layout layout = new Layout(p, n, length, n * length);
    int moves = p.count("moves", 0, n / 4);
    for (int slot = 0; slot < n - moves; slot++) {
      layout.add(slot * length);
    }
    layout.fill(layout::outside);
    return layout.finishWithAnswer(moves);
  }

  /** Whether length * (1 / length) is below 1 in floating point with a mantissa of so many bits. */
  private static boolean fallsShort(long length, int bits) {
    int exponent = Long.SIZE - Long.numberOfLeadingZeros(length - 1);
    long lost =
        BigInteger.ONE
            .shiftLeft(bits + exponent - 1)
            .mod(BigInteger.valueOf(length))
            .longValueExact();
    return 2 * lost < length && 4 * lost > 1L << exponent;
  }
}

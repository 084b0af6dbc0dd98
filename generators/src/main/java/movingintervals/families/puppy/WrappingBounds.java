package movingintervals.families.puppy;

import java.util.Arrays;
import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.UnsuitableArguments;

/**
 * Puppy: the bound H(penalty) = G(penalty) + penalty * d passes 2^"power" just between a midpoint
 * of a binary search and the next penalty. Anywhere else, an overflow cancels when the two are
 * compared.
 */
final class WrappingBounds {
  private static final int TOOTH = 50;

  private WrappingBounds() {}

  static Generated generate(Parameters p) {
    int n = p.count("n", 8, Long.MAX_VALUE);
    long wrap =
        1L << p.count("power", 3, Long.SIZE - 1 - Long.numberOfLeadingZeros((long) n * n / 4));
    long middle = p.number("from", n, Integer.MAX_VALUE) / 2;
    while (middle / 2 > 0 && 5 * (wrap / (middle / 2)) < 3L * n) {
      middle /= 2;
    }
    int spare = (int) ((wrap - 1) / middle);
    // At so high a penalty no rise pays, and G counts the UFOs on remainder 0.
    long aligned = Math.max(0, wrap - (middle + 1) * spare);
    long length = p.number("l", 3, Layout.maxTarget(p) / (n + 1));
    long tooth = Math.min(TOOTH, length - 1);
    long[] remainders = new long[n];
    Arrays.setAll(remainders, i -> i < aligned ? 0 : 1 + (i - aligned) % tooth);
    if (RemainderSequence.rises(remainders, 0) < spare) {
      throw new UnsuitableArguments("too few remainders rise with " + p.chosen());
    }
    return RemainderSequence.lay(p, remainders, length, 0, spare).finish();
  }
}

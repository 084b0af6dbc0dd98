package movingintervals.families.common;

import java.util.Arrays;
import movingintervals.generators.Parameters;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Remainders that step from 2^j - 1 to 2^j, or back, for each j up to a "power". A field that is
 * too narrow turns such a step round, and a float does not see it.
 */
public final class PowerSteps {
  private enum Direction {
    UP,
    DOWN
  }

  public final long length;
  public final long[] remainders;

  private PowerSteps(long length, long[] remainders) {
    this.length = length;
    this.remainders = remainders;
  }

  /** Chooses "power", "l" and "direction". */
  public static PowerSteps choose(Parameters p, int count, long mostLength) {
    int power =
        p.count("power", 0, largestPower(Math.min(mostLength, p.bounds().of("l").max()) - 1));
    long length = p.number("l", (1L << power) + 1, mostLength);
    long[] remainders = new long[count];
    Arrays.setAll(remainders, i -> i / 2 > power ? 0 : (1L << (power - i / 2)) - i % 2);
    if (p.choice("direction", Direction.class) == Direction.UP) {
      ArrayUtils.reverse(remainders);
    }
    return new PowerSteps(length, remainders);
  }

  /** The largest j for which 2^j is at most the number, or -1. */
  public static int largestPower(long number) {
    return Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(0, number));
  }
}

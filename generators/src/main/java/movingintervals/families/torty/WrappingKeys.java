package movingintervals.families.torty;

import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.UnsuitableArguments;

/**
 * Torty: a wall in whose middle the key remainder * stride + slot passes 2^31. A signed key is then
 * still unique, but sorting parts the wall. Only one remainder is hit, and it depends on the
 * stride.
 */
final class WrappingKeys {
  private static final int TRIES = 1000;

  /** The usual ways to leave more than enough room for the slots of one remainder. */
  private enum Stride {
    SLOTS_PLUS_TWO_N(1, 2),
    TWO_SLOTS_PLUS_N(2, 1),
    TWO_SLOTS_PLUS_TWO_N(2, 2),
    THREE_SLOTS(3, 0),
    FOUR_SLOTS(4, 0);

    private final int timesSlots;
    private final int timesN;

    Stride(int timesSlots, int timesN) {
      this.timesSlots = timesSlots;
      this.timesN = timesN;
    }
  }

  private WrappingKeys() {}

  static Generated generate(Parameters p) {
    Stride kind = p.choice("stride", Stride.class);
    long target = Layout.maxTarget(p);
    // The first power of two above every key that a careful solution needs.
    long wrap = 2 * Long.highestOneBit(2 * target);
    int n = p.count("n", 2, target / 4);
    long mostLength = Math.min(p.bounds().of("l").max(), target / (n + 1));
    for (int i = 0; i < TRIES; i++) {
      long length = p.random().between(1, mostLength);
      long stride = kind.timesSlots * (target / length) + (long) kind.timesN * n;
      long remainder = wrap / stride;
      long first = (wrap % stride - n / 2) * length + remainder;
      if (remainder < length && wrap % stride >= n / 2 && first + n * length <= target) {
        Layout layout = new Layout(p, n, length, target);
        for (int shield = 0; shield < n; shield++) {
          layout.add(first + shield * length);
        }
        return layout.finishWithAnswer(0);
      }
    }
    throw new UnsuitableArguments("no key wraps inside a wall with " + p.chosen());
  }
}

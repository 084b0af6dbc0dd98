package movingintervals.families.torty;

import java.util.stream.LongStream;
import movingintervals.families.common.Layout;
import movingintervals.families.common.PowerSteps;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.UnsuitableArguments;

/**
 * Torty: the two halves of a wall, and 2^"power" between them. That is a multiple of every smaller
 * power, so each field that is too narrow for it parts what is one, or joins what is not.
 */
final class HalvedBlocks {
  private enum Halves {
    /** One wall, whose second half starts in that slot. */
    ACROSS_SLOT,
    /** One wall, whose second half starts at that position or just past it. */
    ACROSS_POSITION,
    /** The second half lies so many slots further. */
    SLOTS_APART,
    /** Its remainder is larger by so much. */
    REMAINDERS_APART
  }

  private HalvedBlocks() {}

  static Generated generate(Parameters p) {
    Halves halves = p.choice("halves", Halves.class);
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 2, maxTarget / 4);
    long mostLength = Math.min(p.bounds().of("l").max(), maxTarget / (n + 1));
    boolean inRemainders = halves == Halves.REMAINDERS_APART;
    long step =
        1L
            << p.count(
                "power",
                inRemainders ? 0 : PowerSteps.largestPower(n) + 1,
                PowerSteps.largestPower(inRemainders ? mostLength - 1 : maxTarget - n - 1));
    long length =
        switch (halves) {
          case ACROSS_SLOT, SLOTS_APART -> p.number("l", 1, maxTarget / (step + n + 1));
          case ACROSS_POSITION ->
              p.number("l", 1, Math.min(step / n, (maxTarget - step) / (n + 1)));
          case REMAINDERS_APART -> p.number("l", step + 1, mostLength);
        };
    long remainder = p.random().between(0, length - 1 - (inRemainders ? step : 0));
    int half = n / 2;
    long first =
        remainder
            + switch (halves) {
              case ACROSS_SLOT -> (step - half) * length;
              case ACROSS_POSITION -> step - half * length;
              case SLOTS_APART, REMAINDERS_APART -> 0;
            };
    long shift =
        switch (halves) {
          case ACROSS_SLOT, ACROSS_POSITION -> 0;
          case SLOTS_APART -> step * length;
          case REMAINDERS_APART -> step;
        };
    Layout layout =
        new Layout(p, n, length, p.random().between(first + shift + n * length, maxTarget));
    for (int i = 0; i < n; i++) {
      layout.add(first + i * length + (i < half ? 0 : shift));
    }
    return layout.finishWithAnswer(shift == 0 ? 0 : half);
  }

  /**
   * One shield, and one on the remainder before its own for each round number of slots. No two can
   * stay, but a key that has only so much room for the slot carries into the next remainder, and
   * joins two.
   */
  static Generated carries(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int base = p.count("base", 2, 10);
    long length = p.number("l", 2, maxTarget / 4);
    long[] strides =
        LongStream.iterate(
                base, stride -> (stride + 3) * length <= maxTarget, stride -> stride * base)
            .toArray();
    // Those that are less than n apart could stay together.
    int skipped = 0;
    while (skipped < strides.length
        && strides[skipped] * (base - 1) <= strides.length - skipped + 1L) {
      skipped++;
    }
    if (skipped == strides.length) {
      throw new UnsuitableArguments("no power of " + base + " is a slot");
    }
    int n = p.count("n", 2, strides.length - skipped + 1L);
    Layout layout = new Layout(p, n, length, maxTarget);
    long remainder = p.random().between(0, length - 2);
    layout.add(remainder + 1);
    for (int i = 1; i < n; i++) {
      layout.add(remainder + strides[strides.length - i] * length + length);
    }
    return layout.finishWithAnswer(n - 1L);
  }
}

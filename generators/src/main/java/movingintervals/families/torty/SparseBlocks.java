package movingintervals.families.torty;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;

/**
 * Torty with a target many blocks long, and a best block that no statistic points to. A stretch
 * here is n slots; shields two stretches apart cannot share a block.
 */
final class SparseBlocks {
  /** Room for three groups of shields, so far apart that no block meets two. */
  private static final int LEAST_STRETCHES = 12;

  private SparseBlocks() {}

  /**
   * One remainder. Solid runs of kept - 1 shields stand at both ends, and stray shields between
   * them. The one block that keeps more is thin, lies in the middle third, and straddles two
   * stretches.
   */
  static Generated withinARemainder(Parameters p) {
    int n = p.count("n", 9, Layout.maxTarget(p) / LEAST_STRETCHES);
    int kept = p.count("kept", 3, (n + 2) / 3);
    Layout layout = frame(p, n, 1);
    long slots = layout.target / layout.length - n;
    long remainder = layout.random.between(0, layout.length - 1);
    LongConsumer add = slot -> layout.add(remainder + slot * layout.length);
    long first = middleStretch(layout) * n + n / 2;
    LongStream.range(0, kept - 1).forEach(add);
    LongStream.range(slots - (kept - 1), slots).forEach(add);
    LongStream.of(first, first + n - 1).forEach(add);
    Arrays.stream(layout.random.distinct(kept - 2, first + 1, first + n - 2)).forEach(add);
    // A stray is more than n slots from those, and n slots hold fewer than kept strays.
    long stride = Math.max((n + kept - 2L) / (kept - 1), slots / Math.max(1, layout.missing()));
    for (long slot = 2L * n; slot < slots - 2L * n && layout.missing() > 0; slot += stride) {
      if (slot < first - n || slot >= first + 2L * n) {
        add.accept(slot);
      }
    }
    layout.fill(layout::existing);
    return layout.finishWithAnswer(n - kept);
  }

  /**
   * The winner's remainder is small, thin on average, and absent from the most crowded stretch. A
   * giant remainder has kept - 1 shields in every other stretch, and so has a crowd in the first.
   */
  static Generated amongRemainders(Parameters p) {
    int n = p.count("n", 4, Layout.maxTarget(p) / LEAST_STRETCHES / 2);
    int kept = p.count("kept", 2, n / 2);
    Layout layout = frame(p, n, 2);
    long stretches = layout.target / layout.length / n - 1;
    int crowd = p.count("crowd", 1, Math.min(layout.length - 1, (n - kept) / (kept - 1)));
    long[] remainders = layout.random.distinct(crowd + 1, 0, layout.length - 1);
    layout.random.shuffle(remainders);
    long winner = remainders[crowd];
    long home = middleStretch(layout) / 2 * 2;
    addGroup(layout, winner, home, kept);
    IntStream.range(0, crowd).forEach(i -> addGroup(layout, remainders[i], 0, kept - 1));
    int strays = p.count("strays", 0, Math.min(layout.missing(), stretches / 2 - 1));
    for (long half : layout.random.distinct(strays, 1, stretches / 2 - 1)) {
      addGroup(layout, winner, 2 * half, 2 * half == home ? 0 : 1);
    }
    for (long stretch = 2; stretch < stretches && layout.missing() > 0; stretch += 2) {
      addGroup(layout, remainders[0], stretch, Math.min(kept - 1, layout.missing()));
    }
    layout.fill(layout::outside);
    return layout.finishWithAnswer(n - kept);
  }

  private static Layout frame(Parameters p, int n, long leastLength) {
    long maxTarget = Layout.maxTarget(p);
    long length = p.number("l", leastLength, maxTarget / LEAST_STRETCHES / n);
    return new Layout(
        p, n, length, p.number("stretches", LEAST_STRETCHES, maxTarget / length / n) * n * length);
  }

  private static long middleStretch(Layout layout) {
    long stretches = layout.target / layout.length / layout.n - 1;
    return layout.random.between(stretches / 3, 2 * stretches / 3);
  }

  private static void addGroup(Layout layout, long remainder, long stretch, int count) {
    for (long slot : layout.random.distinct(count, 0, layout.n - 1L)) {
      layout.add(remainder + (stretch * layout.n + slot) * layout.length);
    }
  }
}

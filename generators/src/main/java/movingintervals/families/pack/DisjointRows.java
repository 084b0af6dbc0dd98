package movingintervals.families.pack;

import java.util.Arrays;
import java.util.stream.IntStream;
import movingintervals.families.common.Layout;
import movingintervals.families.common.PowerSteps;
import movingintervals.families.common.RemainderShapes;
import movingintervals.families.common.RunSizes;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Pack: a "row" of disjoint ferries with a chosen sequence of remainders, and idle ones that need
 * room. A longest subsequence stays that falls at most d times, counted to b mod l after its end.
 */
final class DisjointRows {
  /** b mod l. */
  private enum Tail {
    ZERO,
    /** The last run's remainder, so that only this run ends for free. */
    LEVEL,
    /** One less than the last run's remainder, so that no run ends for free. */
    ONE_BELOW,
    /** l - 1, so that every run does. */
    HIGH
  }

  private enum Idle {
    OUTSIDE,
    STACKED,
    /** Overlapping a ferry of the row, and so a rival for its place. */
    RIVALS
  }

  private DisjointRows() {}

  /** Aligned runs on falling remainders. Their sizes are the slopes of the hull, as in Puppy. */
  static Generated runs(Parameters p) {
    int n = p.count("n", 2, Long.MAX_VALUE);
    long mostLength = Math.min(mostLength(p, n), p.bounds().of("l").max());
    int count = p.count("runs", 1, Math.min(n / 2, mostLength - 1));
    int row = p.count("row", count, n - count);
    long length = p.number("l", count + 1L, mostLength);
    long[] sizes = RunSizes.choose(p, row, count);
    long[] levels = p.random().distinct(count, 1, length - 1);
    ArrayUtils.reverse(levels);
    Tail end = p.choice("tail", Tail.class);
    long tail =
        switch (end) {
          case ZERO -> 0;
          case LEVEL -> levels[count - 1];
          case ONE_BELOW -> levels[count - 1] - 1;
          case HIGH -> length - 1;
        };
    int spare = p.count("spare", 0, count);
    Layout layout = lay(p, n, RunSizes.repeat(levels, sizes), length, tail, spare);
    long kept = RunSizes.sumOfLargest(sizes, 0, count, end == Tail.HIGH ? spare + 1 : spare);
    if (end == Tail.LEVEL) {
      kept = sizes[count - 1] + RunSizes.sumOfLargest(sizes, 0, count - 1, spare);
    }
    return addIdle(p, layout) == Idle.RIVALS ? layout.finish() : layout.finishWithAnswer(n - kept);
  }

  /** Only the longest run can stay, and a search along chords takes many steps to find it. */
  static Generated chords(Parameters p) {
    int longest =
        p.count(
            "longest",
            2,
            Math.min(
                PowerSteps.largestPower(2 * p.bounds().of("n").max() / 3),
                (PowerSteps.largestPower(Layout.maxTarget(p)) - 1) / 2));
    long[] sizes = RunSizes.doublingCounts(p, longest);
    int n = 3 * sizes.length - 1;
    long length = p.number("l", sizes.length + 1L, mostLength(p, n));
    long[] levels = p.random().distinct(sizes.length, 1, length - 1);
    ArrayUtils.reverse(levels);
    Layout layout = lay(p, n, RunSizes.repeat(levels, sizes), length, 0, 1);
    layout.fill(layout::outside);
    return layout.finishWithAnswer((long) n - longest);
  }

  /** The shapes of Puppy, upside down. */
  static Generated pattern(Parameters p) {
    RemainderShapes.Shape shape = p.choice("shape", RemainderShapes.Shape.class);
    int n = p.count("n", 1, Long.MAX_VALUE);
    int row = p.count("row", 1, n);
    int width = p.count("width", 1, row);
    long length = p.number("l", 2, mostLength(p, n));
    long[] remainders =
        Arrays.stream(RemainderShapes.remainders(shape, row, width, length, p.random()))
            .map(r -> length - 1 - r)
            .toArray();
    long tail = p.number("tail", 0, length - 1);
    int falls = falls(remainders, tail);
    Layout layout =
        lay(
            p,
            n,
            remainders,
            length,
            tail,
            p.count("spare", Math.max(0, falls - (n - row)), falls));
    addIdle(p, layout);
    return layout.finish();
  }

  /** One ferry is idle, so that d can be just enough for the row, or 1 short. */
  static Generated powers(Parameters p) {
    int n = p.count("n", 3, Long.MAX_VALUE);
    PowerSteps steps = PowerSteps.choose(p, n - 1, Layout.maxTarget(p) / (2L * n - 1));
    long tail = steps.remainders[n - 2];
    int falls = falls(steps.remainders, tail);
    Layout layout =
        lay(
            p,
            n,
            steps.remainders,
            steps.length,
            tail,
            p.count("spare", Math.max(0, falls - 1), falls));
    layout.fill(layout::outside);
    return layout.finish();
  }

  /** There are never more than n spare slots, and a tail. */
  private static long mostLength(Parameters p, int n) {
    return Layout.maxTarget(p) / (2L * n + 1);
  }

  private static int falls(long[] remainders, long tail) {
    int last = remainders.length - 1;
    return (int)
        IntStream.rangeClosed(0, last)
            .filter(i -> remainders[i] > (i < last ? remainders[i + 1] : tail))
            .count();
  }

  /** A fall wastes a slot; the slots that are then left over become holes. */
  private static Layout lay(
      Parameters p, int n, long[] remainders, long length, long tail, int spare) {
    Layout layout = new Layout(p, n, length, (n + spare) * length + tail);
    int[] holesBefore = new int[remainders.length + 1];
    for (int holes = n + spare - remainders.length - falls(remainders, tail); holes > 0; holes--) {
      holesBefore[layout.random.index(holesBefore.length)]++;
    }
    long slot = -1;
    for (int i = 0; i < remainders.length; i++) {
      slot += 1 + holesBefore[i] + (i > 0 && remainders[i - 1] > remainders[i] ? 1 : 0);
      layout.add(slot * length + remainders[i]);
    }
    return layout;
  }

  private static Idle addIdle(Parameters p, Layout layout) {
    Idle idle = p.choice("idle", Idle.class);
    switch (idle) {
      case OUTSIDE -> layout.fill(layout::outside);
      case STACKED -> layout.fill(layout::existing);
      case RIVALS ->
          layout.fill(
              () ->
                  layout.existing() + layout.random.between(1 - layout.length, layout.length - 1));
    }
    return idle;
  }
}

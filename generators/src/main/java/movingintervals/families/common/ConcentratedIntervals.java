package movingintervals.families.common;

import java.util.Arrays;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import movingintervals.generators.UnsuitableArguments;

/** Families for any problem about equal intervals, in which many say nothing and a few decide. */
final class ConcentratedIntervals {
  private ConcentratedIntervals() {}

  /**
   * Neighbouring slots are crowded with intervals whose remainders all differ, from 0 and b mod l
   * too, as far as l allows. Among them, never first or last in a slot, runs one aligned row.
   */
  static Generated aroundARow(Parameters p, Layout layout) {
    SeededRandom random = layout.random;
    long length = layout.length;
    long slots = layout.target / length;
    if (length < 3) {
      throw new UnsuitableArguments("a crowd needs l of 3 or more");
    }
    int cells = p.count("cells", 1, Math.min(layout.n, slots));
    long first = random.between(0, slots - cells);
    long rowRemainder = random.between(length / 3, 2 * length / 3);
    for (long cell : random.distinct(p.count("row", 0, cells), first, first + cells - 1)) {
      layout.add(cell * length + rowRemainder);
    }
    long tail = layout.target % length;
    long[] remainders =
        random.distinct((int) Math.min(layout.missing(), length - 2), 1, length - 2);
    layout.fill(
        () -> {
          long remainder = remainders[layout.missing() % remainders.length];
          return random.between(first, first + cells - 1) * length
              + remainder
              + (remainder >= tail ? 1 : 0);
        });
    return layout.finish();
  }

  /** The longest file: all but a few intervals have the least x, and those few come last. */
  static Generated farAway(Parameters p, Layout layout) {
    long slots = Math.min(layout.n, (layout.target + layout.length - 1) / layout.length);
    long[] near = layout.random.distinct(p.count("near", 1, slots), 0, slots - 1);
    while (layout.missing() > near.length) {
      layout.add(Long.MIN_VALUE);
    }
    Arrays.stream(near).forEach(slot -> layout.add(slot * layout.length));
    return layout.finishAsBuilt();
  }
}

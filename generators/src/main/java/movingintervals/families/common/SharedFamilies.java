package movingintervals.families.common;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import movingintervals.generators.Family;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;

/** Random families that suit any problem about equal intervals, once it has chosen n, l and b. */
public final class SharedFamilies {
  private enum Spread {
    /** Every interval meets the target. */
    INSIDE,
    /** From a little left of the target to a little right of it. */
    AROUND,
    LEFT_HALF,
    /** Ever denser towards the right. */
    RISING,
    /** The whole range of x. */
    EVERYWHERE
  }

  private enum Remainders {
    SCATTERED,
    /** Consecutive, so that only exact arithmetic tells them apart. */
    ADJACENT,
    /** Consecutive, on both sides of the wrap from l - 1 to 0. */
    AROUND_ZERO,
    /** Consecutive, on both sides of b mod l. */
    AROUND_TAIL
  }

  private SharedFamilies() {}

  /** Returns these families together with the problem's own. */
  public static Map<String, Family> with(
      Function<Parameters, Layout> frame, Map<String, Family> ownFamilies) {
    Map<String, Family> all = new HashMap<>(ownFamilies);
    all.put("uniform", p -> uniform(p, frame.apply(p)));
    all.put("classes", p -> classes(p, frame.apply(p)));
    all.put("clusters", p -> clusters(p, frame.apply(p)));
    all.put("piles", p -> piles(p, frame.apply(p)));
    all.put("crowds", p -> ConcentratedIntervals.aroundARow(p, frame.apply(p)));
    all.put("far-away", p -> ConcentratedIntervals.farAway(p, frame.apply(p)));
    all.put("hash-flood", p -> HashCollisions.buckets(p, frame.apply(p)));
    all.put("probe-flood", p -> HashCollisions.probes(p, frame.apply(p)));
    all.put("reciprocals", InexactReciprocals::generate);
    return Map.copyOf(all);
  }

  private static Generated uniform(Parameters p, Layout layout) {
    Spread spread = p.choice("spread", Spread.class);
    long margin = layout.length + 1 + layout.target / 8;
    layout.fill(
        () ->
            switch (spread) {
              case INSIDE -> layout.random.between(1 - layout.length, layout.target - 1);
              case AROUND -> layout.random.between(-margin, layout.target + margin);
              case LEFT_HALF -> layout.random.between(0, layout.target / 2);
              case RISING ->
                  Math.max(
                      layout.random.between(0, layout.target - 1),
                      layout.random.between(0, layout.target - 1));
              case EVERYWHERE -> layout.anywhere();
            });
    return layout.finish();
  }

  /** Random slots, but only a few remainders: ties and duplicates are everywhere. */
  private static Generated classes(Parameters p, Layout layout) {
    SeededRandom random = layout.random;
    long length = layout.length;
    int count = p.count("classes", 1, Math.min(layout.n, length));
    Remainders kind = p.choice("remainders", Remainders.class);
    long[] remainders = random.distinct(count, 0, length - 1);
    if (kind != Remainders.SCATTERED) {
      long middle =
          switch (kind) {
            case AROUND_ZERO -> 0;
            case AROUND_TAIL -> layout.target;
            default -> random.between(0, length - 1);
          };
      for (int i = 0; i < count; i++) {
        remainders[i] = Math.floorMod(middle - count / 2 + i, length);
      }
    }
    long lastSlot = layout.target / length;
    layout.fill(() -> random.between(-1, lastSlot) * length + remainders[random.index(count)]);
    return layout.finish();
  }

  /** Crowds of uneven size and width, each mostly on a remainder of its own. */
  private static Generated clusters(Parameters p, Layout layout) {
    SeededRandom random = layout.random;
    int count = p.count("clusters", 1, layout.n);
    long[] centres = new long[count];
    long[] reaches = new long[count];
    for (int i = 0; i < count; i++) {
      centres[i] = random.between(0, layout.target);
      reaches[i] = random.between(0, layout.target / layout.length / count + 1);
    }
    layout.fill(
        () -> {
          int i = random.index(1 + random.index(count));
          long stray = random.oneIn(3) ? random.between(0, layout.length - 1) : 0;
          return centres[i] + random.between(-reaches[i], reaches[i]) * layout.length + stray;
        });
    return layout.finish();
  }

  /** Few distinct positions, each taken many times. */
  private static Generated piles(Parameters p, Layout layout) {
    long[] piles = layout.random.distinct(pileCount(p, layout), 0, layout.target - 1);
    layout.fill(() -> piles[layout.random.index(piles.length)]);
    return layout.finish();
  }

  private static int pileCount(Parameters p, Layout layout) {
    return p.count("piles", 1, Math.min(layout.n, layout.target));
  }
}

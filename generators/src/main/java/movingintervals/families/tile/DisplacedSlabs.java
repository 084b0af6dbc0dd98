package movingintervals.families.tile;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import org.apache.commons.lang3.ArrayUtils;

/** Tile: a finished path from which "moves" slabs were taken. With k + 1 the answer may be -1. */
final class DisplacedSlabs {
  /** Which slabs are taken. */
  private enum Taken {
    ANY,
    FIRST,
    LAST,
    /** Neighbours, which leave one wide gap. */
    TOGETHER,
    /** The first of the longest kind; thrown right, they stretch a band to its edge. */
    FIRST_LONGEST,
    /** The last of the shortest kind, to be thrown left. */
    LAST_SHORTEST
  }

  /** Where they lie now. */
  private enum Thrown {
    LEFT,
    RIGHT,
    /** On a slab that stays. */
    STACKED,
    /** 1 away from their place. */
    NUDGED,
    /** At the left end of each other's places, where they look at home. */
    SWAPPED,
    /** At the start of any slab, where they may well be used. */
    ON_JOINTS
  }

  private DisplacedSlabs() {}

  static Generated generate(Parameters p) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 1, Long.MAX_VALUE));
    long[] lengths = SlabLayout.lengths(p);
    layout.fillWith(lengths);
    int moves = p.count("moves", 0, Math.min(layout.n, layout.allowed + 1));
    int[] taken = taken(p.choice("taken", Taken.class), moves, layout, p.random());
    int[] staying =
        IntStream.range(0, layout.n).filter(slab -> !ArrayUtils.contains(taken, slab)).toArray();
    Thrown thrown = p.choice("thrown", Thrown.class);
    SeededRandom random = p.random();
    for (int i = 0; i < taken.length; i++) {
      int slab = taken[i];
      layout.put(
          slab,
          switch (thrown) {
            case LEFT, RIGHT -> layout.outside(slab, thrown == Thrown.LEFT);
            case STACKED ->
                staying.length == 0 ? -1 : layout.home(staying[random.index(staying.length)]);
            case NUDGED -> layout.home(slab) + (random.oneIn(2) ? 1 : -1);
            case SWAPPED -> layout.home(taken[(i + 1) % taken.length]);
            case ON_JOINTS -> layout.home(random.index(layout.n));
          });
    }
    // Slabs outside the path must move, and of those that start together all but one.
    return layout.finish(
        thrown == Thrown.LEFT || thrown == Thrown.RIGHT || thrown == Thrown.STACKED);
  }

  private static int[] taken(Taken taken, int moves, SlabLayout layout, SeededRandom random) {
    int n = layout.n;
    long[] shuffled = LongStream.range(0, n).toArray();
    random.shuffle(shuffled);
    int first = random.index(n - moves + 1);
    Comparator<Integer> soonest =
        switch (taken) {
          case ANY -> Comparator.comparingLong(slab -> shuffled[slab]);
          case FIRST -> Comparator.naturalOrder();
          case LAST -> Comparator.reverseOrder();
          case TOGETHER -> Comparator.comparingInt(slab -> Math.floorMod(slab - first, n));
          case FIRST_LONGEST -> Comparator.comparingLong(slab -> -layout.length(slab));
          case LAST_SHORTEST ->
              Comparator.<Integer>comparingLong(layout::length)
                  .thenComparing(Comparator.reverseOrder());
        };
    return IntStream.range(0, n)
        .boxed()
        .sorted(soonest)
        .limit(moves)
        .mapToInt(slab -> slab)
        .toArray();
  }
}

package movingintervals.generators.intervals;

import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import org.apache.commons.lang3.ArrayUtils;

/** Tile: a finished path from which "moves" slabs were taken. With k + 1 the answer may be -1. */
final class DamagedPaths {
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

  private DamagedPaths() {}

  static Generated generate(Parameters p) {
    Paving paving = new Paving(p, p.count("n", 1, Long.MAX_VALUE));
    long[] lengths = Paving.lengths(p);
    paving.fillWith(lengths);
    int moves = p.count("moves", 0, Math.min(paving.n, paving.allowed + 1));
    int[] taken = taken(p.choice("taken", Taken.class), moves, paving, p.random());
    int[] staying =
        IntStream.range(0, paving.n).filter(slab -> !ArrayUtils.contains(taken, slab)).toArray();
    Thrown thrown = p.choice("thrown", Thrown.class);
    SeededRandom random = p.random();
    for (int i = 0; i < taken.length; i++) {
      int slab = taken[i];
      paving.put(
          slab,
          switch (thrown) {
            case LEFT, RIGHT -> paving.outside(slab, thrown == Thrown.LEFT);
            case STACKED ->
                staying.length == 0 ? -1 : paving.home(staying[random.index(staying.length)]);
            case NUDGED -> paving.home(slab) + (random.oneIn(2) ? 1 : -1);
            case SWAPPED -> paving.home(taken[(i + 1) % taken.length]);
            case ON_JOINTS -> paving.home(random.index(paving.n));
          });
    }
    // Slabs outside the path must move, and of those that start together all but one.
    return paving.finish(
        thrown == Thrown.LEFT || thrown == Thrown.RIGHT || thrown == Thrown.STACKED);
  }

  private static int[] taken(Taken taken, int moves, Paving paving, SeededRandom random) {
    int n = paving.n;
    long[] shuffled = LongStream.range(0, n).toArray();
    random.shuffle(shuffled);
    int first = random.index(n - moves + 1);
    Comparator<Integer> soonest =
        switch (taken) {
          case ANY -> Comparator.comparingLong(slab -> shuffled[slab]);
          case FIRST -> Comparator.naturalOrder();
          case LAST -> Comparator.reverseOrder();
          case TOGETHER -> Comparator.comparingInt(slab -> Math.floorMod(slab - first, n));
          case FIRST_LONGEST -> Comparator.comparingLong(slab -> -paving.length(slab));
          case LAST_SHORTEST ->
              Comparator.<Integer>comparingLong(paving::length)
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

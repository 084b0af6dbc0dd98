package movingintervals.families.puppy;

import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;

/**
 * Puppy: a cover with holes, and enough idle UFOs to fill them. Moving a UFO that is in use never
 * makes the holes cheaper, so the answer is the sum of ceil(hole / l). Holes and both ends are
 * sized right on a boundary of that rounding.
 */
final class CoversWithHoles {
  /** The width of a hole that takes k UFOs. */
  private enum Hole {
    /** k * l. */
    EXACT,
    /** (k - 1) * l + 1. */
    ONE_OVER,
    /** k * l - 1. */
    ONE_UNDER,
    ANY
  }

  /** How the outermost UFO in use meets its end of the beach. */
  private enum End {
    FLUSH,
    /** It sticks out by 1. */
    OVERHANG,
    /** Only 1 of its length is over the beach. */
    BARELY_IN,
    /** It leaves 1 bare. */
    ONE_BARE,
    /** It leaves l bare. */
    SLOT_BARE;

    int moves() {
      return this == ONE_BARE || this == SLOT_BARE ? 1 : 0;
    }

    /** How far the UFO stays inside that end. */
    long inset(long length) {
      return switch (this) {
        case FLUSH -> 0;
        case OVERHANG -> -1;
        case BARELY_IN -> 1 - length;
        case ONE_BARE -> 1;
        case SLOT_BARE -> length;
      };
    }
  }

  /** Where the idle UFOs wait. */
  private enum Idle {
    OUTSIDE,
    /** At -l and at b. */
    TOUCHING,
    /** On top of UFOs in use. */
    STACKED
  }

  private CoversWithHoles() {}

  static Generated generate(Parameters p) {
    End left = p.choice("left", End.class);
    End right = p.choice("right", End.class);
    Hole hole = p.choice("hole", Hole.class);
    int endMoves = left.moves() + right.moves();
    int n = p.count("n", 2L + endMoves, Long.MAX_VALUE);
    int needed = n - p.count("extra", 0, n - 2L - endMoves);
    int innerMoves = p.count("moves", 0, needed - 2L - endMoves);
    int inUse = needed - endMoves - innerMoves;
    int holes = p.count("holes", Math.min(1, innerMoves), Math.min(innerMoves, inUse - 1));
    long length = p.number("l", 2, Layout.maxTarget(p) / needed);

    SeededRandom random = p.random();
    int[] movesAfter = new int[inUse];
    long[] places = random.distinct(holes, 0, inUse - 2L);
    for (int move = 0; move < innerMoves; move++) {
      movesAfter[(int) places[move < holes ? move : random.index(holes)]]++;
    }
    long[] starts = new long[inUse];
    long next = left.inset(length);
    for (int i = 0; i < inUse; i++) {
      starts[i] = next;
      next += length + (movesAfter[i] == 0 ? 0 : width(hole, movesAfter[i], length, random));
    }

    Layout layout = new Layout(p, n, length, next + right.inset(length));
    for (long x : starts) {
      layout.add(x);
    }
    switch (p.choice("idle", Idle.class)) {
      case OUTSIDE -> layout.fill(layout::outside);
      case TOUCHING -> layout.fill(() -> random.oneIn(2) ? -length : layout.target);
      case STACKED -> layout.fill(layout::existing);
    }
    return layout.finishWithAnswer((long) endMoves + innerMoves);
  }

  private static long width(Hole hole, int moves, long length, SeededRandom random) {
    return moves * length
        - switch (hole) {
          case EXACT -> 0;
          case ONE_OVER -> length - 1;
          case ONE_UNDER -> 1;
          case ANY -> random.between(0, length - 1);
        };
  }
}

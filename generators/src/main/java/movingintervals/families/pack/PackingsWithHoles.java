package movingintervals.families.pack;

import java.util.Arrays;
import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Pack: a good mooring whose holes take exactly "moves" ferries, and that many ferries that cannot
 * stay, all for the same reason. With "short" one hole is 1 too narrow, and more have to move.
 */
final class PackingsWithHoles {
  /** The width of a hole that takes k ferries. */
  private enum Hole {
    /** k * l. */
    EXACT,
    /** k * l + 1. */
    ONE_OVER,
    /** (k + 1) * l - 1. */
    NEARLY_MORE,
    ANY
  }

  /** Whether ferries that stay touch both ends of the quay, or holes do. */
  private enum Ends {
    FLUSH,
    HOLES
  }

  private enum Stray {
    /** At -1, or ending at b + 1. */
    ONE_OUT,
    /** At -l, or at b. */
    TOUCHING,
    /** It shares its first unit with the last of a ferry that stays. */
    ONE_INTO,
    STACKED,
    OUTSIDE
  }

  private PackingsWithHoles() {}

  static Generated generate(Parameters p) {
    Hole hole = p.choice("hole", Hole.class);
    int endHoles = p.choice("ends", Ends.class) == Ends.HOLES ? 2 : 0;
    int n = p.count("n", 3L + endHoles, Long.MAX_VALUE);
    int moves = p.count("moves", 1L + endHoles, n - 2L);
    int staying = n - moves;
    int innerHoles = p.count("holes", 1, Math.min(moves - endHoles, staying - 1));
    int holes = innerHoles + endHoles;
    long length = p.number("l", 2, Layout.maxTarget(p) / (n + (hole == Hole.EXACT ? 0 : holes)));
    boolean tooNarrow = p.number("short", 0, hole == Hole.EXACT || holes == 1 ? 0 : 1) == 1;
    SeededRandom random = p.random();

    // Hole i lies before the ferry i that stays, or after the last.
    long[] places =
        ArrayUtils.addAll(
            random.distinct(innerHoles, 1, staying - 1L),
            endHoles > 0 ? new long[] {0, staying} : new long[0]);
    long[] widths = new long[staying + 1];
    for (int move = 0; move < moves; move++) {
      widths[(int) places[move < holes ? move : random.index(holes)]] += length;
    }
    int narrowed = tooNarrow ? random.index(holes) : -1;
    for (int i = 0; i < holes; i++) {
      widths[(int) places[i]] += i == narrowed ? -1 : waste(hole, length, random);
    }
    Layout layout = new Layout(p, n, length, staying * length + Arrays.stream(widths).sum());
    long[] starts = new long[staying];
    for (int i = 0; i < staying; i++) {
      starts[i] = (i == 0 ? 0 : starts[i - 1] + length) + widths[i];
      layout.add(starts[i]);
    }
    Stray stray = p.choice("stray", Stray.class);
    layout.fill(() -> stray(stray, layout, starts[random.index(staying)]));
    return tooNarrow ? layout.finish() : layout.finishWithAnswer(moves);
  }

  private static long waste(Hole hole, long length, SeededRandom random) {
    return switch (hole) {
      case EXACT -> 0;
      case ONE_OVER -> 1;
      case NEARLY_MORE -> length - 1;
      case ANY -> random.between(1, length - 1);
    };
  }

  private static long stray(Stray stray, Layout layout, long neighbour) {
    boolean left = layout.random.oneIn(2);
    return switch (stray) {
      case ONE_OUT -> left ? -1 : layout.target - layout.length + 1;
      case TOUCHING -> left ? -layout.length : layout.target;
      case ONE_INTO -> neighbour + layout.length - 1;
      case STACKED -> neighbour;
      case OUTSIDE -> layout.outside();
    };
  }
}

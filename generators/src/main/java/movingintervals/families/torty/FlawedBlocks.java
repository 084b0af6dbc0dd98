package movingintervals.families.torty;

import java.util.Arrays;
import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;

/** Torty: a wall that a hasty check would call finished, or nearly so. */
final class FlawedBlocks {
  private enum Flaw {
    /** Some inner shields stand on a neighbour, leaving the span and the remainder as they were. */
    STACKED,
    /** Some inner shields are 1 off, leaving the span and the order as they were. */
    NUDGED,
    /** The last few shields are one slot late. */
    PARTED,
    /** The first few shields are left of 0. */
    EARLY,
    /** The last few shields are right of b. */
    LATE
  }

  private FlawedBlocks() {}

  static Generated generate(Parameters p) {
    Flaw flaw = p.choice("flaw", Flaw.class);
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 4, maxTarget);
    int moves = p.count("moves", 1, (n - 1) / 3);
    long length = p.number("l", flaw == Flaw.NUDGED ? 3 : 1, maxTarget / (n + 1));
    long free = p.number("free", length, maxTarget - n * length);
    Layout layout = new Layout(p, n, length, n * length + free);
    long start =
        switch (flaw) {
          case EARLY -> layout.random.between(0, length - 1) - moves * length;
          case LATE -> free - layout.random.between(0, length - 1) + moves * length;
          default -> layout.random.between(0, free - length);
        };
    long[] wall = new long[n];
    Arrays.setAll(wall, i -> start + i * length);
    // Places three apart, shifted left and right in turn, so that even the sum may stay the same.
    long[] places = layout.random.distinct(moves, 0, (n - 4) / 3);
    for (int move = 0; move < moves; move++) {
      int inner = 1 + 3 * (int) places[move];
      int direction = move % 2 == 0 ? 1 : -1;
      switch (flaw) {
        case STACKED -> wall[inner] += direction * length;
        case NUDGED -> wall[inner] += direction;
        case PARTED -> wall[n - 1 - move] += length;
        case EARLY, LATE -> {}
      }
    }
    Arrays.stream(wall).forEach(layout::add);
    return layout.finishWithAnswer(flaw == Flaw.PARTED ? 1 : moves);
  }
}

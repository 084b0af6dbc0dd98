package movingintervals.families.tile;

import java.util.Arrays;
import java.util.stream.LongStream;
import movingintervals.families.common.PowerSteps;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import org.apache.commons.lang3.ArrayUtils;

/** Tile: paths that use one capacity of a solution to the full, for a kind of one's choice. */
final class FullCapacities {
  private static final int ODDS_OF_A_RARE_KIND = 20;

  private enum Side {
    LEFT,
    RIGHT
  }

  private FullCapacities() {}

  /**
   * At one end, "moves" slabs of the kind "taken" are missing, and as many of the kind "next"
   * follow. Thrown to the far side, they push the two counts to opposite edges of the band. If they
   * are short, their gap can be bridged more cheaply, and the right state is the dearest of
   * thousands.
   */
  static Generated band(Parameters p) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 2, Long.MAX_VALUE));
    long[] lengths = SlabLayout.lengths(p);
    int moves = p.count("moves", 1, Math.min(layout.n / 2, layout.allowed + 1));
    long taken = lengths[p.count("taken", 1, lengths.length) - 1];
    long next = lengths[p.count("next", 1, lengths.length) - 1];
    int mostly = p.count("mostly", 0, lengths.length);
    long[] word = new long[layout.n];
    Arrays.fill(word, 0, moves, taken);
    Arrays.fill(word, moves, 2 * moves, next);
    for (int i = 2 * moves; i < word.length; i++) {
      boolean isAny = mostly == 0 || p.random().oneIn(ODDS_OF_A_RARE_KIND);
      word[i] = lengths[isAny ? p.random().index(lengths.length) : mostly - 1];
    }
    boolean atTheLeft = p.choice("gap", Side.class) == Side.LEFT;
    if (!atTheLeft) {
      ArrayUtils.reverse(word);
    }
    Arrays.stream(word).forEach(layout::append);
    boolean thrownLeft = p.choice("thrown", Side.class) == Side.LEFT;
    for (int i = 0; i < moves; i++) {
      int slab = atTheLeft ? i : layout.n - 1 - i;
      layout.put(slab, layout.outside(slab, thrownLeft));
    }
    return layout.finish(true);
  }

  /**
   * On each of "piles" slabs lie "height" others, of all other kinds. The kinds of those that stay
   * count up from "stays".
   */
  static Generated piles(Parameters p) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 2, Long.MAX_VALUE));
    long[] lengths = SlabLayout.lengths(p);
    int height = p.count("height", 1, Math.min(layout.n - 1, layout.allowed + 1));
    int piles =
        p.count("piles", 1, Math.min(layout.n / (height + 1), (layout.allowed + 1) / height));
    int stays = p.count("stays", 1, lengths.length) - 1;
    long[] places = LongStream.range(0, layout.n).toArray();
    p.random().shuffle(places);
    long[] word = new long[layout.n];
    Arrays.setAll(word, i -> lengths[p.random().index(lengths.length)]);
    for (int i = 0; i < piles * (height + 1); i++) {
      int storey = i % (height + 1);
      int other = storey == 0 ? 0 : 1 + storey % Math.max(1, lengths.length - 1);
      word[(int) places[i]] = lengths[(stays + i / (height + 1) + other) % lengths.length];
    }
    Arrays.stream(word).forEach(layout::append);
    for (int i = 0; i < piles * (height + 1); i++) {
      layout.put((int) places[i], layout.home((int) places[i - i % (height + 1)]));
    }
    return layout.finish(true);
  }

  /** The last "moves" slabs lie 2^"power" left of their places, which a narrow key does not see. */
  static Generated powers(Parameters p) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 1, Long.MAX_VALUE));
    layout.fillWith(SlabLayout.lengths(p));
    int first = layout.n - p.count("moves", 1, Math.min(layout.n, layout.allowed + 1));
    long step =
        1L
            << p.count(
                "power", 0, PowerSteps.largestPower(layout.home(first) - p.bounds().of("x").min()));
    for (int slab = first; slab < layout.n; slab++) {
      layout.put(slab, layout.home(slab) - step);
    }
    return layout.finish(step > layout.home(layout.n - 1));
  }
}

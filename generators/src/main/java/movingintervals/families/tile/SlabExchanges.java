package movingintervals.families.tile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.UnsuitableArguments;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Tile: long slabs lie outside, and the gaps are too narrow for them. Short slabs that look at home
 * have to make way and fill the gaps. A long slab is "parts" short ones; the other lengths are too
 * long for a gap. A trade costs at most parts + 1 moves.
 */
final class SlabExchanges {
  /** Where the gaps are, seen from the short slabs that make way. */
  private enum GapsAre {
    BEFORE,
    AFTER
  }

  private SlabExchanges() {}

  static Generated generate(Parameters p) {
    return trades(p, true, 0);
  }

  /** No slab lies left of the path, so all up to the first gap looks finished. */
  static Generated fromTheRight(Parameters p) {
    return trades(p, false, 0);
  }

  /** Those that make way lie deep inside a stretch that looks finished. */
  static Generated inTheMiddle(Parameters p) {
    return trades(p, true, 1.0 / 3);
  }

  /** A share of the other slabs lies between those that make way and the nearer end of the path. */
  private static Generated trades(Parameters p, boolean eitherSide, double marginShare) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 5, Long.MAX_VALUE));
    long longest = p.bounds().of("l").max();
    int parts =
        p.count("parts", 2, Math.min(Math.min(longest, layout.allowed), (layout.n - 1) / 2));
    int trades =
        p.count(
            "trades", 1, Math.min((layout.allowed + 1) / (parts + 1), layout.n / (2 * parts + 1)));
    long unit = p.number("unit", 1, longest / parts);
    int others = p.count("others", 0, Math.min(p.bounds().of("c").max() - 2, longest - unit));
    long longestOther = Math.min(longest, Math.max(unit + others, 2 * unit * parts));
    long[] fillers =
        ArrayUtils.add(p.random().distinct(others, unit + 1, longestOther), unit * parts);
    IntConsumer pad =
        count ->
            IntStream.range(0, count)
                .forEach(i -> layout.append(fillers[p.random().index(fillers.length)]));
    boolean gapsFirst = p.choice("gaps", GapsAre.class) == GapsAre.BEFORE;
    int bystanders = layout.n - trades * (2 * parts + 1);
    int margin = (int) (marginShare * bystanders);
    int padding = bystanders - margin;
    // Gaps that lie close could be merged more cheaply, by sliding the slabs between them.
    int afterAGap = padding / (2 * trades * parts);
    List<Integer> shorts = new ArrayList<>();
    List<Integer> longs = new ArrayList<>();
    pad.accept(gapsFirst ? 0 : margin);
    for (int side = 0; side < 2; side++) {
      if (gapsFirst == (side == 0)) {
        for (int gap = 0; gap < trades * parts; gap++) {
          shorts.add(layout.append(unit));
          pad.accept(1 + afterAGap);
        }
      } else {
        IntStream.range(0, trades).forEach(trade -> longs.add(layout.append(unit * parts)));
      }
      pad.accept(side == 0 ? padding - afterAGap * trades * parts : 0);
    }
    pad.accept(gapsFirst ? margin : 0);
    for (int i = 0; i < shorts.size(); i++) {
      layout.put(shorts.get(i), layout.home(longs.get(i / parts)) + i % parts * unit);
    }
    longs.forEach(
        slab -> layout.put(slab, layout.outside(slab, eitherSide && p.random().oneIn(2))));
    return layout.finish(false);
  }

  /**
   * The lengths are evenly spaced. The shortest and the longest lie outside, and the gaps take the
   * two middle ones: the same number and the same total, yet more slabs have to move.
   */
  static Generated ofEqualSums(Parameters p) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 6, Long.MAX_VALUE));
    if (p.bounds().of("c").max() < 4) {
      throw new UnsuitableArguments("equal sums take four lengths");
    }
    int trades = p.count("trades", 1, Math.min(layout.n / 6, Math.max(1, layout.allowed / 4)));
    long step = p.number("step", 1, (p.bounds().of("l").max() - 1) / 3);
    long least = p.number("least", 1, p.bounds().of("l").max() - 3 * step);
    long[] lengths = LongStream.range(0, 4).map(i -> least + i * step).toArray();
    List<Integer> outsiders = new ArrayList<>();
    for (int trade = 0; trade < trades; trade++) {
      int shortest = layout.append(lengths[0]);
      outsiders.addAll(List.of(shortest, layout.append(lengths[3])));
      for (int middle = 1; middle <= 2; middle++) {
        layout.append(lengths[0]);
        layout.put(
            layout.append(lengths[middle]), layout.home(shortest) + (middle - 1) * lengths[1]);
      }
    }
    layout.fillWith(lengths);
    outsiders.forEach(slab -> layout.put(slab, layout.outside(slab, p.random().oneIn(2))));
    return layout.finish(false);
  }
}

package movingintervals.families.tile;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.algorithms.Intervals;
import movingintervals.algorithms.Reduction;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;

/** Tile: the paper's reduction from bin packing, with a finished path behind it to make up n. */
final class BinPackingInputs {
  private static final int DRAWS = 50;

  /** Items have the sizes least, least + 1 and least + 2, which add up in many equal ways. */
  private static final int MOST_LEAST = 7;

  private enum Packing {
    /** The items were cut from full bins, so the answer is their number less one. */
    PLANTED,
    /** The items are even and the bins odd, so separators have to move as well. */
    IMPOSSIBLE
  }

  private BinPackingInputs() {}

  static Generated generate(Parameters p) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 2, Long.MAX_VALUE));
    boolean planted = p.choice("packing", Packing.class) == Packing.PLANTED;
    int bins = planted ? p.count("bins", 1, Math.min(layout.n / 2, layout.allowed + 1)) : 2;
    int each =
        p.count("each", planted ? 1 : 2, Math.min(layout.n - bins, layout.allowed + 2) / bins);
    long longest = p.bounds().of("l").max() / (planted ? 1 : 2);
    long least = p.number("least", 1, Math.min(MOST_LEAST, longest - 2));
    // An odd scale keeps the bins odd.
    long unit = (planted ? 1 : 2) * (2 * p.number("scale", 0, (longest / (least + 2) - 1) / 2) + 1);
    long[] items =
        planted ? fullBins(bins, each, least, p.random()) : oddTotal(2 * each, least, p.random());
    Arrays.setAll(items, i -> items[i] * unit);
    long[] lengths = {1, least * unit, (least + 1) * unit, (least + 2) * unit};
    return build(
        layout,
        Reduction.ofBinPacking(items, bins, Arrays.stream(items).sum() / bins),
        items,
        planted,
        lengths);
  }

  /** Each bin is drawn until it is as full as the first, or else is a copy of that. */
  private static long[] fullBins(int bins, int each, long least, SeededRandom random) {
    long[] first = draw(each, least, random);
    long capacity = Arrays.stream(first).sum();
    Supplier<long[]> anotherBin =
        () ->
            Stream.generate(() -> draw(each, least, random))
                .limit(DRAWS)
                .filter(bin -> Arrays.stream(bin).sum() == capacity)
                .findFirst()
                .orElse(first);
    return Stream.generate(anotherBin).limit(bins).flatMapToLong(Arrays::stream).toArray();
  }

  private static long[] oddTotal(int count, long least, SeededRandom random) {
    long[] items = draw(count, least, random);
    if (Arrays.stream(items).sum() % 2 == 0) {
      items[0] += items[0] == least ? 1 : -1;
    }
    return items;
  }

  private static long[] draw(int count, long least, SeededRandom random) {
    long[] items = new long[count];
    Arrays.setAll(items, i -> random.between(least, least + 2));
    return items;
  }

  /**
   * Lays the reduction's intervals in the order of its promised tiling, or failing that as given.
   */
  private static Generated build(
      SlabLayout layout, Reduction reduction, long[] items, boolean planted, long[] lengths) {
    Intervals given = reduction.intervals();
    long[] homes = LongStream.range(0, given.size()).toArray();
    if (planted) {
      long capacity = given.start(items.length);
      long[] loads = items.clone();
      Arrays.parallelPrefix(loads, Long::sum);
      homes =
          reduction
              .arrangement(Arrays.stream(loads).map(load -> (load - 1) / capacity).toArray())
              .positions();
    }
    long[] place = homes;
    IntStream.range(0, given.size())
        .boxed()
        .sorted(Comparator.comparingLong(i -> place[i]))
        .forEach(i -> layout.put(layout.append(given.length(i)), given.start(i)));
    layout.fillWith(lengths);
    return layout.finish(planted);
  }
}

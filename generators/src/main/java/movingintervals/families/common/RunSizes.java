package movingintervals.families.common;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;

/** The sizes of runs of aligned intervals, for the "runs" families of Puppy and Pack. */
public final class RunSizes {
  private enum Sizes {
    /** One long edge of the hull, all ties. */
    EQUAL,
    /** In proportion to 1, 2, 3, ...: a corner of the hull at every d. */
    GROWING,
    /** In proportion to 1, 1/2, 1/3, ...: penalties of every magnitude. */
    HARMONIC,
    /** "long" runs are 200 times as long as the others: a cliff in the slopes. */
    TIERS,
    RANDOM
  }

  private RunSizes() {}

  /** Splits n into positive sizes, in random order. */
  public static long[] choose(Parameters p, int n, int count) {
    SeededRandom random = p.random();
    Sizes kind = p.choice("sizes", Sizes.class);
    int longRuns = kind == Sizes.TIERS ? p.count("long", 1, count) : 0;
    long[] weights = new long[count];
    Arrays.setAll(
        weights,
        i ->
            switch (kind) {
              case EQUAL -> 1;
              case GROWING -> i + 1L;
              case HARMONIC -> n / (i + 1L);
              case TIERS -> i < longRuns ? 200 : 1;
              case RANDOM -> random.between(1, n);
            });
    long total = Arrays.stream(weights).sum();
    long[] sizes = new long[count];
    Arrays.setAll(sizes, i -> 1 + weights[i] * (n - count) / total);
    long leftOver = n - Arrays.stream(sizes).sum();
    for (int i = 0; i < leftOver; i++) {
      sizes[i]++;
    }
    random.shuffle(sizes);
    return sizes;
  }

  /**
   * One run of the given size, and 1, 2, 4, ... runs of each smaller size, in random order. Their
   * mean is always just above the least size, so a search along chords drops only one size in each
   * step.
   */
  public static long[] doublingCounts(Parameters p, int longest) {
    long[] sizes =
        LongStream.range(0, 1L << (longest - 1))
            .map(run -> longest - Long.SIZE + Long.numberOfLeadingZeros(run))
            .toArray();
    p.random().shuffle(sizes);
    return sizes;
  }

  /** Each run's remainder, once for each of its members. */
  public static long[] repeat(long[] levels, long[] sizes) {
    return IntStream.range(0, levels.length)
        .boxed()
        .flatMapToLong(run -> LongStream.range(0, sizes[run]).map(member -> levels[run]))
        .toArray();
  }

  public static long sumOfLargest(long[] values, int from, int to, int count) {
    return Arrays.stream(values, from, to).sorted().skip(Math.max(0, to - from - count)).sum();
  }
}

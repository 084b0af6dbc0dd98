package movingintervals.generators.intervals;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;

/**
 * Puppy: runs of aligned UFOs, each run on a larger remainder than the one before. Every run that
 * stays costs one spare UFO, so the d longest stay. The sizes of the runs are therefore the slopes
 * of the hull, and set the best penalty and its ties at will.
 */
final class Runs {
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

  /** The first run's remainder. */
  private enum Entry {
    /** 0: this run stays for free. */
    ZERO,
    ONE,
    ANY
  }

  /** b mod l. */
  private enum Tail {
    ZERO,
    /** The last run's remainder, so that only this run ends for free. */
    LEVEL,
    /** One more than the last run's remainder, so that no run ends for free. */
    ONE_ABOVE
  }

  private Runs() {}

  static Generated generate(Parameters p) {
    SeededRandom random = p.random();
    int n = p.count("n", 1, Long.MAX_VALUE);
    long mostLength = Math.min(Layout.maxTarget(p) / (n + 1), p.bounds().of("l").max());
    int count = p.count("runs", 1, Math.min(n, mostLength - 2));
    long length = RemainderSequence.chooseLength(p, n, count + 2L);
    long[] sizes = sizes(p, n, count);
    long[] levels = random.distinct(count, 1, length - 2);
    levels[0] =
        switch (p.choice("entry", Entry.class)) {
          case ZERO -> 0;
          case ONE -> 1;
          case ANY -> levels[0];
        };
    long tail =
        switch (p.choice("tail", Tail.class)) {
          case ZERO -> 0;
          case LEVEL -> levels[count - 1];
          case ONE_ABOVE -> levels[count - 1] + 1;
        };
    long[] remainders = repeat(levels, sizes);
    int spare = p.count("spare", tail > 0 ? 1 : 0, RemainderSequence.rises(remainders, tail));
    return RemainderSequence.lay(p, remainders, length, tail, spare)
        .finishWithAnswer(n - mostKept(sizes, levels, tail, spare));
  }

  static long[] repeat(long[] levels, long[] sizes) {
    return IntStream.range(0, levels.length)
        .boxed()
        .flatMapToLong(run -> LongStream.range(0, sizes[run]).map(member -> levels[run]))
        .toArray();
  }

  private static long mostKept(long[] sizes, long[] levels, long tail, int spare) {
    int last = sizes.length - 1;
    int firstPaid = levels[0] == 0 ? 1 : 0;
    long free = firstPaid == 1 ? sizes[0] : 0;
    if (tail == 0) {
      return free + sumOfLargest(sizes, firstPaid, last + 1, spare);
    }
    long payingForTheEnd = sumOfLargest(sizes, firstPaid, last + 1, spare - 1);
    long endingLevel =
        tail == levels[last] ? sizes[last] + sumOfLargest(sizes, firstPaid, last, spare - 1) : 0;
    return free + Math.max(payingForTheEnd, endingLevel);
  }

  static long sumOfLargest(long[] values, int from, int to, int count) {
    return Arrays.stream(values, from, to).sorted().skip(Math.max(0, to - from - count)).sum();
  }

  /** Splits n into positive sizes, in random order. */
  static long[] sizes(Parameters p, int n, int count) {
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
}

package movingintervals.families.puppy;

import movingintervals.families.common.Layout;
import movingintervals.families.common.PowerSteps;
import movingintervals.families.common.RunSizes;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;

/**
 * Puppy: runs of aligned UFOs, each run on a larger remainder than the one before. Every run that
 * stays costs one spare UFO, so the d longest stay. The sizes of the runs are therefore the slopes
 * of the hull, and set the best penalty and its ties at will.
 */
final class RisingRuns {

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

  private RisingRuns() {}

  static Generated generate(Parameters p) {
    SeededRandom random = p.random();
    int n = p.count("n", 1, Long.MAX_VALUE);
    long mostLength = Math.min(Layout.maxTarget(p) / (n + 1), p.bounds().of("l").max());
    int count = p.count("runs", 1, Math.min(n, mostLength - 2));
    long length = RemainderSequence.chooseLength(p, n, count + 2L);
    long[] sizes = RunSizes.choose(p, n, count);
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
    long[] remainders = RunSizes.repeat(levels, sizes);
    int spare = p.count("spare", tail > 0 ? 1 : 0, RemainderSequence.rises(remainders, tail));
    return RemainderSequence.lay(p, remainders, length, tail, spare)
        .finishWithAnswer(n - mostKept(sizes, levels, tail, spare));
  }

  /** Only the longest run can stay, and a search along chords takes many steps to find it. */
  static Generated chords(Parameters p) {
    int longest =
        p.count(
            "longest",
            2,
            Math.min(
                PowerSteps.largestPower(p.bounds().of("n").max() + 1),
                (PowerSteps.largestPower(Layout.maxTarget(p)) + 1) / 2));
    long[] sizes = RunSizes.doublingCounts(p, longest);
    int n = (1 << longest) - 1;
    long length = RemainderSequence.chooseLength(p, n, sizes.length + 1L);
    long[] levels = p.random().distinct(sizes.length, 1, length - 1);
    return RemainderSequence.lay(p, RunSizes.repeat(levels, sizes), length, 0, 1)
        .finishWithAnswer((long) n - longest);
  }

  private static long mostKept(long[] sizes, long[] levels, long tail, int spare) {
    int last = sizes.length - 1;
    int firstPaid = levels[0] == 0 ? 1 : 0;
    long free = firstPaid == 1 ? sizes[0] : 0;
    if (tail == 0) {
      return free + RunSizes.sumOfLargest(sizes, firstPaid, last + 1, spare);
    }
    long payingForTheEnd = RunSizes.sumOfLargest(sizes, firstPaid, last + 1, spare - 1);
    long endingLevel =
        tail == levels[last]
            ? sizes[last] + RunSizes.sumOfLargest(sizes, firstPaid, last, spare - 1)
            : 0;
    return free + Math.max(payingForTheEnd, endingLevel);
  }
}

package movingintervals.families.common;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.inputs.EqualIntervalsInput;

/**
 * Steps towards a smaller input: fewer intervals, then a smaller length, target and coordinates.
 * Most steps work on slots and remainders, which keeps the alignments that a fault depends on.
 */
public final class EqualIntervalsSimplifications {
  /** Every step must descend in this order, so shrinking ends. */
  private static final Comparator<EqualIntervalsInput> SIMPLER_FIRST =
      Comparator.<EqualIntervalsInput>comparingInt(instance -> instance.starts.length)
          .thenComparingLong(instance -> instance.length)
          .thenComparingLong(instance -> instance.target)
          .thenComparingLong(instance -> Arrays.stream(instance.starts).map(Math::abs).sum())
          .thenComparing(instance -> instance.starts, Arrays::compare);

  /** Bounds the steps of each kind for a large input; the next round starts from a smaller one. */
  private static final int MOST_PIECES = 128;

  private final EqualIntervalsInput original;
  private final long length;
  private final long target;
  private final long[] sorted;
  private final List<Supplier<EqualIntervalsInput>> steps = new ArrayList<>();

  public EqualIntervalsSimplifications(EqualIntervalsInput original) {
    this.original = original;
    this.length = original.length;
    this.target = original.target;
    this.sorted = Arrays.stream(original.starts).sorted().toArray();
  }

  public Stream<Supplier<Optional<String>>> all() {
    steps.add(() -> new EqualIntervalsInput(length, target, sorted));
    steps.add(() -> moved(target, x -> Math.max(-length, Math.min(target, x))));
    rankRemainders();
    removeIntervals();
    shortenIntervals();
    cutSlots();
    shortenTarget();
    pullTowardsZero();
    return SimplificationSteps.simplerThan(
        original, SIMPLER_FIRST, steps, EqualIntervalsInput::text);
  }

  /** Keeps only the order of the remainders, which is all that a right answer depends on. */
  private void rankRemainders() {
    long[] remainders =
        LongStream.concat(Arrays.stream(sorted), LongStream.of(0, target))
            .map(x -> Math.floorMod(x, length))
            .sorted()
            .distinct()
            .toArray();
    steps.add(() -> rescaled(remainders.length, r -> Arrays.binarySearch(remainders, r)));
    steps.add(() -> rescaled(2L * remainders.length, r -> 2L * Arrays.binarySearch(remainders, r)));
  }

  private void removeIntervals() {
    SimplificationSteps.forEachPiece(
        sorted.length,
        MOST_PIECES,
        (from, to) -> {
          long cut = (to - from) * length;
          // The target stays; or it loses their length, at its end or where they stood.
          steps.add(() -> without(original.starts, from, to, target, 0));
          steps.add(() -> without(sorted, from, to, target - cut, cut));
          steps.add(() -> without(original.starts, from, to, target - cut, 0));
        });
  }

  private void shortenIntervals() {
    for (long cut : SimplificationSteps.halvings(length - 1)) {
      long shorter = length - cut;
      steps.add(() -> rescaled(shorter, r -> r * shorter / length));
      steps.add(() -> rescaled(shorter, r -> Math.min(r, shorter - 1)));
      steps.add(() -> rescaled(shorter, r -> Math.max(0, r - cut)));
      steps.add(() -> rescaled(shorter, r -> r % shorter));
      steps.add(() -> new EqualIntervalsInput(shorter, target, original.starts));
    }
  }

  /** Takes whole slots out of the stretch before an interval. */
  private void cutSlots() {
    for (int i = 0; i < Math.min(sorted.length, MOST_PIECES); i++) {
      long edge = sorted[i];
      long stretch = edge - Math.max(0, i == 0 ? 0 : sorted[i - 1]);
      for (long slots : SimplificationSteps.halvings(stretch / length)) {
        long cut = slots * length;
        steps.add(() -> moved(target - cut, x -> x >= edge ? x - cut : x));
      }
    }
  }

  private void shortenTarget() {
    for (long cut : distances(target - 1)) {
      steps.add(() -> moved(target - cut, x -> x));
      steps.add(() -> moved(target - cut, x -> x - cut));
      steps.add(() -> moved(target - cut, x -> Math.min(x, target - cut)));
    }
  }

  private void pullTowardsZero() {
    for (long shift : distances(Math.max(0, sorted[sorted.length - 1]))) {
      steps.add(() -> moved(target, x -> x - shift));
    }
    for (int i = 0; i < Math.min(sorted.length, MOST_PIECES); i++) {
      int index = i;
      for (long distance : distances(Math.abs(original.starts[i]))) {
        steps.add(
            () -> {
              long[] starts = original.starts.clone();
              starts[index] -= Long.signum(starts[index]) * distance;
              return new EqualIntervalsInput(length, target, starts);
            });
      }
    }
  }

  private EqualIntervalsInput without(
      long[] starts, int from, int to, long newTarget, long shiftOfLater) {
    long[] kept =
        IntStream.range(0, starts.length)
            .filter(i -> i < from || i >= to)
            .mapToLong(i -> i < from ? starts[i] : starts[i] - shiftOfLater)
            .toArray();
    return new EqualIntervalsInput(length, newTarget, kept);
  }

  private EqualIntervalsInput moved(long newTarget, LongUnaryOperator move) {
    return new EqualIntervalsInput(
        length, newTarget, Arrays.stream(original.starts).map(move).toArray());
  }

  /** Every coordinate keeps its slot, and gets a new remainder. */
  private EqualIntervalsInput rescaled(long newLength, LongUnaryOperator remainder) {
    LongUnaryOperator move =
        x -> Math.floorDiv(x, length) * newLength + remainder.applyAsLong(Math.floorMod(x, length));
    return new EqualIntervalsInput(
        newLength, move.applyAsLong(target), Arrays.stream(original.starts).map(move).toArray());
  }

  /** Distances up to a limit: whole slots first, then any. */
  private long[] distances(long limit) {
    LongStream slots =
        Arrays.stream(SimplificationSteps.halvings(limit / length)).map(count -> count * length);
    return LongStream.concat(slots, Arrays.stream(SimplificationSteps.halvings(limit)))
        .distinct()
        .toArray();
  }
}

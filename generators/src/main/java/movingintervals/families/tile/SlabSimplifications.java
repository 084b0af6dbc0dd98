package movingintervals.families.tile;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import movingintervals.families.common.SimplificationSteps;
import movingintervals.inputs.SlabInput;
import movingintervals.inputs.SlabInput.Slab;

/** Steps towards a smaller input of The Garden Path. Most keep touching slabs in touch. */
public final class SlabSimplifications {
  /** Every step must descend in this order, so shrinking ends. */
  private static final Comparator<SlabInput> SIMPLER_FIRST =
      Comparator.<SlabInput>comparingInt(input -> input.slabs().size())
          .thenComparingLong(SlabInput::totalLength)
          .thenComparingInt(SlabInput::allowed)
          .thenComparingLong(
              input -> input.slabs().stream().mapToLong(slab -> Math.abs(slab.x())).sum());

  private static final int MOST_PIECES = 64;

  private final SlabInput original;
  private final List<Slab> sorted;
  private final List<Supplier<SlabInput>> steps = new ArrayList<>();

  public SlabSimplifications(SlabInput original) {
    this.original = original;
    this.sorted = original.slabs().stream().sorted(Comparator.comparingLong(Slab::x)).toList();
  }

  public Stream<Supplier<Optional<String>>> all() {
    removeSlabs();
    shortenSlabs();
    for (long fewer : SimplificationSteps.halvings(original.allowed())) {
      steps.add(() -> new SlabInput(original.allowed() - (int) fewer, sorted));
    }
    for (Slab pulled : sorted.subList(0, Math.min(sorted.size(), MOST_PIECES))) {
      for (long distance : SimplificationSteps.halvings(Math.abs(pulled.x()))) {
        steps.add(
            () ->
                changed(
                    slab ->
                        slab.equals(pulled)
                            ? slab.at(slab.x() - Long.signum(slab.x()) * distance)
                            : slab));
      }
    }
    return SimplificationSteps.simplerThan(original, SIMPLER_FIRST, steps, SlabInput::text);
  }

  private void removeSlabs() {
    SimplificationSteps.forEachPiece(
        sorted.size(),
        MOST_PIECES,
        (from, to) -> {
          long cut = sorted.subList(from, to).stream().mapToLong(Slab::length).sum();
          steps.add(() -> without(from, to, cut));
          steps.add(() -> without(from, to, 0));
        });
  }

  private void shortenSlabs() {
    long[] lengths = sorted.stream().mapToLong(Slab::length).distinct().toArray();
    long unit =
        Arrays.stream(lengths)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValue();
    steps.add(() -> changed(slab -> new Slab(Math.floorDiv(slab.x(), unit), slab.length() / unit)));
    for (long length : lengths) {
      for (long cut : SimplificationSteps.halvings(length - 1)) {
        steps.add(
            () ->
                changed(
                    slab ->
                        new Slab(
                            slab.x() - cut * countBefore(slab.x(), length),
                            slab.length() - (slab.length() == length ? cut : 0))));
      }
    }
  }

  private long countBefore(long x, long length) {
    return sorted.stream()
        .filter(slab -> slab.length() == length && slab.x() >= 0 && slab.x() < x)
        .count();
  }

  private SlabInput without(int from, int to, long shiftOfLater) {
    Stream<Slab> later = sorted.stream().skip(to).map(slab -> slab.at(slab.x() - shiftOfLater));
    return new SlabInput(
        original.allowed(), Stream.concat(sorted.stream().limit(from), later).toList());
  }

  private SlabInput changed(UnaryOperator<Slab> change) {
    return new SlabInput(original.allowed(), sorted.stream().map(change).toList());
  }
}

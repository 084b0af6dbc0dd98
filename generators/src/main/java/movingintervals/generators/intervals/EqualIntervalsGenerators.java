package movingintervals.generators.intervals;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.families.common.EqualIntervalsSimplifications;
import movingintervals.families.common.Narrowing;
import movingintervals.generators.Family;
import movingintervals.generators.Generators;
import movingintervals.generators.Scale;
import movingintervals.inputs.EqualIntervalsInput;
import movingintervals.validators.Bounds;
import org.apache.commons.lang3.ArrayUtils;

/** A problem's families, with the tiny inputs, scales and simplifications of equal intervals. */
abstract class EqualIntervalsGenerators implements Generators {
  private final Map<String, Family> families;

  EqualIntervalsGenerators(Map<String, Family> families) {
    this.families = families;
  }

  @Override
  public Map<String, Family> families() {
    return families;
  }

  /** n and l up to the size, b up to twice it and one, and x sorted, from -l - 1 to b + 1. */
  @Override
  public Stream<String> everyInputOfSize(int size) {
    Stream.Builder<String> inputs = Stream.builder();
    for (int n = 1; n <= size; n++) {
      for (long length = 1; length <= size; length++) {
        for (long target = 1; target <= 2L * size + 1; target++) {
          for (long[] starts : ascending(n, -length - 1, target + 1).toList()) {
            inputs.add(new EqualIntervalsInput(length, target, starts).text());
          }
        }
      }
    }
    return inputs.build();
  }

  @Override
  public List<Scale> scales(Bounds bounds) {
    long mostIntervals = bounds.of("n").max();
    Bounds few = Narrowing.of(bounds, "n", 1, 10);
    Bounds dense =
        Narrowing.of(Narrowing.of(Narrowing.of(few, "l", 1, 12), "b", 1, 48), "x", -48, 48);
    return List.of(
        new Scale("dense", dense, 8),
        new Scale("wide", few, 8),
        new Scale("medium", Narrowing.of(bounds, "n", 1, 1500), 500),
        new Scale(
            "full",
            Narrowing.of(bounds, "n", mostIntervals * 9 / 10, mostIntervals),
            mostIntervals));
  }

  @Override
  public Stream<Supplier<Optional<String>>> simplifications(String input) {
    return new EqualIntervalsSimplifications(EqualIntervalsInput.parse(input)).all();
  }

  private static Stream<long[]> ascending(int count, long min, long max) {
    if (count == 0) {
      return Stream.of(new long[0]);
    }
    return LongStream.rangeClosed(min, max)
        .boxed()
        .flatMap(last -> ascending(count - 1, min, last).map(rest -> ArrayUtils.add(rest, last)));
  }
}

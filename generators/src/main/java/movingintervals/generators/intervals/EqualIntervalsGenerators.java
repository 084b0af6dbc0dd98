package movingintervals.generators.intervals;

import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.generators.Generators;
import org.apache.commons.lang3.ArrayUtils;

/** What the problems about equal intervals share, apart from their families. */
abstract class EqualIntervalsGenerators implements Generators {
  /** n and l up to the size, b up to twice it and one, and x sorted, from -l - 1 to b + 1. */
  @Override
  public final Stream<String> everyInputOfSize(int size) {
    Stream.Builder<String> inputs = Stream.builder();
    for (int n = 1; n <= size; n++) {
      for (long length = 1; length <= size; length++) {
        for (long target = 1; target <= 2L * size + 1; target++) {
          for (long[] starts : ascending(n, -length - 1, target + 1).toList()) {
            inputs.add(new Instance(length, target, starts).text());
          }
        }
      }
    }
    return inputs.build();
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

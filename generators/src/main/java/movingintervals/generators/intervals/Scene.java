package movingintervals.generators.intervals;

import java.util.Arrays;
import java.util.stream.LongStream;

/** An input with its solution, and a horizontal axis on which every end point can be told apart. */
final class Scene {
  final Instance instance;
  final long[] positions;

  private final long[] ends;
  private final long closestEnds;

  Scene(Instance instance, long[] positions) {
    this.instance = instance;
    this.positions = positions;
    LongStream starts = LongStream.concat(Arrays.stream(instance.starts), Arrays.stream(positions));
    ends =
        LongStream.concat(
                starts.flatMap(x -> LongStream.of(x, x + instance.length)),
                LongStream.of(0, instance.target))
            .sorted()
            .distinct()
            .toArray();
    long closest = Long.MAX_VALUE;
    for (int i = 1; i < ends.length; i++) {
      closest = Math.min(closest, ends[i] - ends[i - 1]);
    }
    closestEnds = closest;
  }

  boolean moves(int interval) {
    return positions[interval] != instance.starts[interval];
  }

  /** Whether true distances fit in so many steps; if not, end points are spaced evenly. */
  boolean isToScale(int mostSteps) {
    return (ends[ends.length - 1] - ends[0]) / closestEnds <= mostSteps;
  }

  /** Where an end point lies, in steps from the leftmost. Neighbours are a step or more apart. */
  double step(long end, int mostSteps) {
    return isToScale(mostSteps)
        ? (double) (end - ends[0]) / closestEnds
        : Arrays.binarySearch(ends, end);
  }

  double steps(int mostSteps) {
    return step(ends[ends.length - 1], mostSteps);
  }
}

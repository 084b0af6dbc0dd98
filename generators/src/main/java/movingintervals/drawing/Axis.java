package movingintervals.drawing;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Places a scene's end points: to scale if that fits in so many steps, else evenly. */
final class Axis {
  private final long[] ends;
  private final long closestEnds;
  private final boolean toScale;

  Axis(Scene scene, int mostSteps) {
    LongStream.Builder all = LongStream.builder();
    scene.target.ifPresent(target -> all.add(target.start()).add(target.end()));
    for (int i = 0; i < scene.starts.length; i++) {
      long length = scene.intervals.length(i);
      all.add(scene.starts[i]).add(scene.starts[i] + length);
      all.add(scene.positions[i]).add(scene.positions[i] + length);
    }
    ends = all.build().sorted().distinct().toArray();
    closestEnds =
        IntStream.range(1, ends.length).mapToLong(i -> ends[i] - ends[i - 1]).min().orElseThrow();
    // The whole span can pass the range of a long, and then wraps below zero.
    long span = ends[ends.length - 1] - ends[0];
    toScale = span > 0 && span / closestEnds <= mostSteps;
  }

  boolean isToScale() {
    return toScale;
  }

  /** Where an end point lies, in steps from the leftmost. Neighbours are a step or more apart. */
  double step(long end) {
    return toScale ? (double) (end - ends[0]) / closestEnds : Arrays.binarySearch(ends, end);
  }

  double steps() {
    return step(ends[ends.length - 1]);
  }
}

package movingintervals.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Arcs on a closed curve, whose total length allows the goal. Cut open, it is a task on the line.
 */
record Circle(Goal goal, long circumference, Intervals arcs) {
  static void requireArcs(Intervals arcs, long circumference) {
    for (int i = 0; i < arcs.size(); i++) {
      if (arcs.start(i) < 0 || arcs.start(i) >= circumference || arcs.length(i) > circumference) {
        throw new IllegalArgumentException(
            "["
                + arcs.start(i)
                + ", "
                + arcs.end(i)
                + ") is no arc of a circle of length "
                + circumference);
      }
    }
  }

  /** The arcs with their starts measured from a point, onwards. */
  Intervals from(long origin) {
    long[] starts = new long[arcs.size()];
    long[] ends = new long[starts.length];
    Arrays.setAll(starts, i -> Math.floorMod(arcs.start(i) - origin, circumference));
    Arrays.setAll(ends, i -> starts[i] + arcs.length(i));
    return Intervals.of(starts, ends);
  }

  /** The way back, for positions on the line. */
  long[] around(long origin, long[] positions) {
    return Arrays.stream(positions)
        .map(position -> Math.floorMod(position + origin, circumference))
        .toArray();
  }

  /**
   * What is left to do if this arc stays, and does not fill the circle. For J-Pack, a last interval
   * stands for the gap. It lies off the target, and so always moves.
   */
  Task rest(int pinned) {
    Intervals all = from(arcs.start(pinned));
    long gap = goal == Goal.J_PACK ? circumference - arcs.totalLength() : 0;
    long[] starts = new long[all.size() - (gap > 0 ? 0 : 1)];
    long[] ends = new long[starts.length];
    Arrays.setAll(
        starts, i -> i == all.size() - 1 ? circumference : all.start(i < pinned ? i : i + 1));
    Arrays.setAll(
        ends, i -> starts[i] + (i == all.size() - 1 ? gap : all.length(i < pinned ? i : i + 1)));
    return new Task(
        goal.joins() ? Goal.TILE : goal,
        new Interval(arcs.length(pinned), circumference),
        Intervals.of(starts, ends));
  }

  /** The positions of all arcs, from those of {@link #rest}. */
  long[] withPinned(int pinned, long[] others) {
    long[] positions = new long[arcs.size()];
    Arrays.setAll(positions, i -> i == pinned ? 0 : others[i < pinned ? i : i - 1]);
    return around(arcs.start(pinned), positions);
  }

  /** Whether nothing has to move, by the lengths alone. */
  boolean isSettled() {
    return arcs.size() == 1
        || IntStream.range(0, arcs.size()).anyMatch(i -> arcs.length(i) == circumference);
  }
}

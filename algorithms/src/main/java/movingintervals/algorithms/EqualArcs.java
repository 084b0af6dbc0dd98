package movingintervals.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One length on a circle; docs/proofs.md has the argument. For Pack and Cover, the best layout with
 * one arc pinned leaves each arc two places in the order round the circle.
 */
record EqualArcs(Circle circle, Line line) {
  long[] positions() {
    if (circle.isSettled()) {
      return circle.arcs().starts.clone();
    }
    if (circle.goal().joins()) {
      return joined();
    }
    long origin = circle.arcs().start(0);
    long[] others = line.positions(circle.rest(0), Integer.MAX_VALUE).orElseThrow();
    long[] layout = Arrays.copyOf(others, others.length + 1);
    Arrays.sort(layout);
    long[] starts = circle.from(origin).starts;
    return circle.around(
        origin, filled(starts, new Slots(circle, starts, layout).mostThatCanStay()));
  }

  /** Once the block's start is known, it is Tile on the line. */
  private long[] joined() {
    Intervals arcs = circle.arcs();
    long[] twice = new long[2 * arcs.size()];
    Arrays.setAll(twice, i -> arcs.start(i / 2) + i % 2 * circle.circumference());
    long total = arcs.totalLength();
    long origin =
        RemainderWindow.bestBlockStart(twice, arcs.length(0), total, 0, 2 * circle.circumference());
    return circle.around(
        origin,
        RemainderWindow.positions(
            new Task(Goal.TILE, new Interval(0, total), circle.from(origin))));
  }

  /** Lays the other arcs into the gaps between those that stay. */
  private long[] filled(long[] starts, boolean[] stays) {
    long length = circle.arcs().length(0);
    long leastGap = circle.goal() == Goal.PACK ? length : 1;
    long[] kept =
        IntStream.range(0, starts.length)
            .filter(i -> stays[i])
            .mapToLong(i -> starts[i])
            .sorted()
            .toArray();
    long[] positions = starts.clone();
    int mover = 0;
    for (int i = 0; i < kept.length; i++) {
      long next = i + 1 < kept.length ? kept[i + 1] : kept[0] + circle.circumference();
      for (long filledTo = kept[i] + length;
          mover < starts.length && next - filledTo >= leastGap;
          mover++) {
        if (!stays[mover]) {
          positions[mover] = filledTo;
          filledTo += length;
        }
      }
    }
    return positions;
  }
}

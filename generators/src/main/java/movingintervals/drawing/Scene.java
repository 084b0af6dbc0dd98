package movingintervals.drawing;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import movingintervals.algorithms.Interval;
import movingintervals.algorithms.Intervals;

/**
 * Intervals before and after their moves, on an axis where every end point can be told apart. Only
 * for the solvers and the harness.
 */
public final class Scene {
  /** The most intervals that a picture shows. */
  public static final int MAX_IN_PICTURE = 500;

  private static final int MAX_IN_SKETCH = 16;
  private static final int PIECE = 1 << 15;

  final Intervals intervals;
  final long[] starts;
  final long[] positions;
  final Optional<Interval> target;
  final LongFunction<String> spelling;

  /** The spelling turns a coordinate into a number for people, and gives no markup. */
  public Scene(
      Intervals intervals,
      long[] positions,
      Optional<Interval> target,
      LongFunction<String> spelling) {
    this.intervals = intervals;
    this.starts = IntStream.range(0, intervals.size()).mapToLong(intervals::start).toArray();
    this.positions = positions;
    this.target = target;
    this.spelling = spelling;
  }

  /** Returns a line for each move. */
  public String moves() {
    StringBuilder all = new StringBuilder();
    tellMoves(all::append);
    return all.toString();
  }

  /** The same in pieces of whole lines, so that a million are never held at once. */
  public void tellMoves(Consumer<String> listener) {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < positions.length; i++) {
      if (moves(i)) {
        if (lines.length() > PIECE) {
          listener.accept(lines.toString());
          lines.setLength(0);
        }
        lines.append("move interval ").append(i + 1).append(" from ").append(spell(i, starts[i]));
        lines.append(" to ").append(spell(i, positions[i])).append('\n');
      }
    }
    listener.accept(lines.isEmpty() ? "no interval has to move\n" : lines.toString());
  }

  /** Returns an SVG picture in which the target is a circle, if there are few enough intervals. */
  public Optional<String> ring() {
    return starts.length > MAX_IN_PICTURE ? Optional.empty() : Optional.of(new Ring(this).draw());
  }

  /** Returns a text drawing, if there are few enough intervals. */
  public Optional<String> sketch() {
    return starts.length > MAX_IN_SKETCH ? Optional.empty() : Optional.of(Sketch.draw(this));
  }

  /** Returns an SVG picture, if there are few enough intervals. */
  public Optional<String> picture(Legend legend) {
    return starts.length > MAX_IN_PICTURE
        ? Optional.empty()
        : Optional.of(Picture.draw(this, legend));
  }

  boolean moves(int interval) {
    return positions[interval] != starts[interval];
  }

  String spell(int interval, long start) {
    return spell(start, start + intervals.length(interval));
  }

  String spell(Interval whole) {
    return spell(whole.start(), whole.end());
  }

  private String spell(long start, long end) {
    return "[" + spelling.apply(start) + ", " + spelling.apply(end) + ")";
  }
}

package movingintervals.algorithms;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;

/**
 * Moves as few intervals as possible, each by any distance, to reach a {@link Goal}. Immutable and
 * thread-safe.
 *
 * <pre>{@code
 * Intervals sensors = Intervals.ofLength(10, 0, 3, 40);
 * Result result = Arranger.of(Goal.COVER, new Interval(0, 30)).arrange(sensors);
 * if (result instanceof Arrangement best) {
 *   System.out.println(best.moved() + " " + Arrays.toString(best.positions()));
 * }
 * }</pre>
 */
public final class Arranger {
  private static final Duration DEFAULT_TIME = Duration.ofSeconds(10);
  private static final long DEFAULT_BYTES = 256L << 20;

  private final Goal goal;
  private final Interval target;
  private final boolean isCircle;
  private final Method method;
  private final int maxMoves;
  private final Duration time;
  private final long bytes;

  private Arranger(
      Goal goal,
      Interval target,
      boolean isCircle,
      Method method,
      int maxMoves,
      Duration time,
      long bytes) {
    this.goal = Objects.requireNonNull(goal);
    this.target = Objects.requireNonNull(target);
    this.method = Objects.requireNonNull(method);
    this.isCircle = isCircle;
    this.maxMoves = maxMoves;
    this.time = time;
    this.bytes = bytes;
  }

  /** Returns an arranger for a goal and its target, which {@link Goal#JOIN} ignores. */
  public static Arranger of(Goal goal, Interval target) {
    return new Arranger(
        goal, target, false, Method.FASTEST, Integer.MAX_VALUE, DEFAULT_TIME, DEFAULT_BYTES);
  }

  /**
   * Returns an arranger for arcs on a closed curve. An arc starts in [0, circumference), and an end
   * beyond that wraps round. Pack makes them disjoint, Cover makes them contain the curve, J-Pack
   * joins them into one arc, and Tile into the whole curve.
   *
   * @throws IllegalArgumentException for another goal, or unless the circumference is from 1 to
   *     half of {@link Interval#MAX_COORDINATE}
   */
  public static Arranger onCircle(Goal goal, long circumference) {
    if (goal == Goal.JOIN || goal == Goal.J_COVER) {
      throw new IllegalArgumentException("on a circle the goals are pack, cover, j-pack and tile");
    }
    if (circumference < 1 || circumference > Interval.MAX_COORDINATE / 2) {
      throw new IllegalArgumentException(
          "a circle's length is from 1 to " + Interval.MAX_COORDINATE / 2);
    }
    return new Arranger(
        goal,
        new Interval(0, circumference),
        true,
        Method.FASTEST,
        Integer.MAX_VALUE,
        DEFAULT_TIME,
        DEFAULT_BYTES);
  }

  /** Returns an arranger for {@link Goal#JOIN}. */
  public static Arranger join() {
    return of(Goal.JOIN, new Interval(0, 1));
  }

  /** Returns a copy that uses this method. */
  public Arranger withMethod(Method method) {
    return new Arranger(goal, target, isCircle, method, maxMoves, time, bytes);
  }

  /** Returns a copy for which an arrangement with more moves than this does not count. */
  public Arranger withMaxMoves(int maxMoves) {
    if (maxMoves < 0) {
      throw new IllegalArgumentException("the allowed moves cannot be negative");
    }
    return new Arranger(goal, target, isCircle, method, maxMoves, time, bytes);
  }

  /**
   * Returns a copy with another budget than 10 seconds and 256 MiB. It binds the methods that are
   * not near-linear: {@link Method#MIXED}, {@link Method#TABLE} and {@link Method#LAYERS}.
   */
  public Arranger withBudget(Duration time, long bytes) {
    if (time.isNegative() || time.isZero() || bytes <= 0) {
      throw new IllegalArgumentException("a budget needs some time and some memory");
    }
    return new Arranger(goal, target, isCircle, method, maxMoves, time, bytes);
  }

  /**
   * Finds an arrangement with the fewest moves. An interrupt ends a budgeted search with a refusal.
   *
   * @throws IllegalArgumentException if the method does not suit the goal and the intervals, or if
   *     they are to be joined and together are longer than twice {@link Interval#MAX_COORDINATE},
   *     or if an arc starts outside its circle or is longer than it
   */
  public Result arrange(Intervals intervals) {
    if (isCircle) {
      Circle.requireArcs(intervals, target.end());
    }
    boolean oneLength = intervals.haveOneLength();
    if (!method.suits(goal, oneLength)) {
      throw new IllegalArgumentException(
          "the method '"
              + method
              + "' does not solve "
              + goal
              + (method.suits(goal, true) ? " for mixed lengths" : ""));
    }
    Optional<String> mismatch = lengthMismatch(intervals.totalLength());
    if (mismatch.isPresent()) {
      return new Result.Impossible(mismatch.get());
    }
    Optional<Arrangement> best;
    try {
      best = positions(intervals).map(positions -> new Arrangement(intervals, positions));
    } catch (Meter.OverBudget e) {
      return e.refusal();
    }
    if (best.isEmpty() || best.get().moved() > maxMoves) {
      return new Result.Impossible(
          "it takes more than " + maxMoves + (maxMoves == 1 ? " move" : " moves"));
    }
    return best.get();
  }

  /**
   * Says whether the goal is reached when each interval has its left end at the given position.
   * This follows the definition, and shares no code with the methods.
   */
  public boolean isReachedBy(Intervals intervals, long[] positions) {
    if (positions.length != intervals.size()) {
      throw new IllegalArgumentException(
          positions.length + " positions do not go with " + intervals.size() + " intervals");
    }
    return isCircle
        ? Definition.holdsOnCircle(goal, target.end(), intervals, positions)
        : Definition.holds(goal, target, intervals, positions);
  }

  private Optional<long[]> positions(Intervals intervals) {
    Meter meter = new Meter(time, bytes);
    Line line = new Line(method, meter);
    if (!isCircle || intervals.size() == 0) {
      return line.positions(new Task(goal, target, intervals), maxMoves);
    }
    Circle circle = new Circle(goal, target.end(), intervals);
    return method != Method.MIXED && intervals.haveOneLength()
        ? Optional.of(new EqualArcs(circle, line).positions())
        : new MixedArcs(circle, meter).within(maxMoves);
  }

  /** With every interval free to move, only the total length can stand in the way. */
  private Optional<String> lengthMismatch(long total) {
    String place = isCircle ? "circle" : "target";
    if (goal.staysInside() && total > target.length()) {
      return Optional.of("the intervals together are longer than the " + place);
    }
    if (goal.coversTarget() && total < target.length()) {
      return Optional.of("the intervals together are shorter than the " + place);
    }
    return Optional.empty();
  }
}

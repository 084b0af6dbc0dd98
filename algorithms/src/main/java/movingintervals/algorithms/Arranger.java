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
  private final Method method;
  private final int maxMoves;
  private final Duration time;
  private final long bytes;

  private Arranger(
      Goal goal, Interval target, Method method, int maxMoves, Duration time, long bytes) {
    this.goal = Objects.requireNonNull(goal);
    this.target = Objects.requireNonNull(target);
    this.method = Objects.requireNonNull(method);
    this.maxMoves = maxMoves;
    this.time = time;
    this.bytes = bytes;
  }

  /** Returns an arranger for a goal and its target, which {@link Goal#JOIN} ignores. */
  public static Arranger of(Goal goal, Interval target) {
    return new Arranger(
        goal, target, Method.FASTEST, Integer.MAX_VALUE, DEFAULT_TIME, DEFAULT_BYTES);
  }

  /** Returns an arranger for {@link Goal#JOIN}. */
  public static Arranger join() {
    return of(Goal.JOIN, new Interval(0, 1));
  }

  /** Returns a copy that uses this method. */
  public Arranger withMethod(Method method) {
    return new Arranger(goal, target, method, maxMoves, time, bytes);
  }

  /** Returns a copy for which an arrangement with more moves than this does not count. */
  public Arranger withMaxMoves(int maxMoves) {
    if (maxMoves < 0) {
      throw new IllegalArgumentException("the allowed moves cannot be negative");
    }
    return new Arranger(goal, target, method, maxMoves, time, bytes);
  }

  /**
   * Returns a copy with another budget than 10 seconds and 256 MiB. It binds the methods that are
   * not near-linear: {@link Method#MIXED}, {@link Method#TABLE} and {@link Method#LAYERS}.
   */
  public Arranger withBudget(Duration time, long bytes) {
    if (time.isNegative() || time.isZero() || bytes <= 0) {
      throw new IllegalArgumentException("a budget needs some time and some memory");
    }
    return new Arranger(goal, target, method, maxMoves, time, bytes);
  }

  /**
   * Finds an arrangement with the fewest moves. An interrupt ends a budgeted search with a refusal.
   *
   * @throws IllegalArgumentException if the method does not suit the goal and the intervals, or if
   *     they are to be joined and together are longer than twice {@link Interval#MAX_COORDINATE}
   */
  public Result arrange(Intervals intervals) {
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
      best =
          positions(
                  new Task(goal, target, intervals),
                  method == Method.FASTEST ? Method.fastest(goal, oneLength) : method)
              .map(positions -> new Arrangement(intervals, positions));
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
    return Definition.holds(goal, target, intervals, positions);
  }

  /** Empty if the method gave up at the allowed moves. */
  private Optional<long[]> positions(Task task, Method chosen) {
    if (task.intervals().size() == 0) {
      return Optional.of(new long[0]);
    }
    Meter meter = new Meter(time, bytes);
    return switch (chosen) {
      case MIXED -> new MixedSearch(task, meter).within(maxMoves);
      case WINDOW -> Optional.of(RemainderWindow.positions(task));
      default -> {
        Chains chains = new Chains(task);
        yield Optional.of(
            chains.positionsKeeping(
                switch (chosen) {
                  case TABLE -> new ChainTable(chains, meter).longest();
                  case LAYERS -> new ChainLayers(chains, meter).longest();
                  case BITSET -> new ChainPenalty(chains).longestByBitset();
                  default -> new ChainPenalty(chains).longestByTree();
                }));
      }
    };
  }

  /** With every interval free to move, only the total length can stand in the way. */
  private Optional<String> lengthMismatch(long total) {
    if (goal.staysInside() && total > target.length()) {
      return Optional.of("the intervals together are longer than the target");
    }
    if (goal.coversTarget() && total < target.length()) {
      return Optional.of("the intervals together are shorter than the target");
    }
    return Optional.empty();
  }
}

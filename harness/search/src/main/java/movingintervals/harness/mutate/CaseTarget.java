package movingintervals.harness.mutate;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.function.DoubleSupplier;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Search;
import movingintervals.harness.support.TimeBudget;

/** A search target that takes cases in batches, for a search over many programs. Thread-safe. */
public interface CaseTarget extends Search.Target {
  /** About how long one step on such a target takes. */
  Duration STEP = Duration.ofMillis(500);

  /** Runs the programs that are still alive on these cases. */
  void tryOn(List<Case> cases, TimeBudget budget) throws IOException;

  /** Does one step of the work that is specific to this target. Returns whether work remains. */
  boolean doOwnWork(TimeBudget budget) throws IOException;

  default boolean takesLargeCases() {
    return true;
  }

  /** The own work goes before all other lanes until it has had this much time. */
  default Duration headStartOfOwnWork() {
    return Duration.ZERO;
  }

  default Search.Lane laneOfOwnWork(double weight) {
    return new Search.Lane(
        this,
        () -> weight,
        CaseSource.ENDLESS,
        STEP.toNanos(),
        headStartOfOwnWork().toNanos(),
        (first, count, budget) -> new Search.Outcome(doOwnWork(budget), 0));
  }

  /**
   * Returns a lane that tries the cases from a feed. A lane of large cases starts later, because
   * the small cases first kill many of the programs.
   */
  default Search.Lane laneOf(long count, boolean isLarge, DoubleSupplier weight, Feed feed) {
    return new Search.Lane(
        this,
        weight,
        count,
        isLarge ? STEP.toNanos() : 0,
        0,
        (first, size, budget) -> {
          tryOn(feed.next(first, size, budget), budget);
          return Search.Outcome.MORE;
        });
  }

  /** Gives at most the requested number of cases. */
  interface Feed {
    List<Case> next(long firstNumber, int count, TimeBudget budget) throws IOException;
  }
}

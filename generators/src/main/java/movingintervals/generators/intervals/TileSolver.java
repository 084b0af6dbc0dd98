package movingintervals.generators.intervals;

import java.time.Duration;
import java.util.Optional;
import movingintervals.algorithms.Arranger;
import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.algorithms.Interval;
import movingintervals.algorithms.Result;
import movingintervals.drawing.Scene;

/** The Garden Path is Tile. */
public final class TileSolver extends SceneSolver {
  static final String TOO_MANY = "-1\n";

  /** Far more than any input within the bounds takes, even on a busy machine. */
  private static final Duration TIME = Duration.ofMinutes(10);

  private static final long BYTES = 1L << 30;

  @Override
  public String answer(String input) {
    Slabs slabs = Slabs.parse(input);
    return positions(slabs).map(slabs::answer).orElse(TOO_MANY);
  }

  @Override
  public Optional<String> bruteForce(String input) {
    return Optional.of(input)
        .filter(SceneSolver::suitsTheBruteForce)
        .map(Slabs::parse)
        .map(slabs -> slabs.answer(BruteForce.tile(slabs.intervals()).positions()));
  }

  @Override
  Optional<Scene> scene(String input) {
    Slabs slabs = Slabs.parse(input);
    Optional<Interval> path = Optional.of(new Interval(0, slabs.totalLength()));
    return positions(slabs)
        .map(positions -> new Scene(slabs.intervals(), positions, path, Long::toString));
  }

  private static Optional<long[]> positions(Slabs slabs) {
    Result result =
        Arranger.of(Goal.TILE, new Interval(0, slabs.totalLength()))
            .withMaxMoves(slabs.allowed())
            .withBudget(TIME, BYTES)
            .arrange(slabs.intervals());
    return result instanceof Result.Impossible
        ? Optional.empty()
        : Optional.of(result.orElseThrow().positions());
  }
}

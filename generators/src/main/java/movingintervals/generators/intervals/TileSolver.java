package movingintervals.generators.intervals;

import java.time.Duration;
import java.util.Optional;
import movingintervals.algorithms.Arranger;
import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.algorithms.Interval;
import movingintervals.algorithms.Result;
import movingintervals.drawing.Legend;
import movingintervals.drawing.Scene;
import movingintervals.inputs.SlabInput;

/** Answers The Garden Path with the library. */
public final class TileSolver extends SceneSolver {
  /** Far more than any input within the bounds takes, even on a busy machine. */
  private static final Duration TIME = Duration.ofMinutes(10);

  private static final long BYTES = 1L << 30;

  public TileSolver() {
    super(new Legend("slab that stays", "slab that is moved", "path"));
  }

  @Override
  public String answer(String input) {
    SlabInput slabs = SlabInput.parse(input);
    return positions(slabs).map(slabs::answer).orElse(SlabInput.TOO_MANY);
  }

  @Override
  public Optional<String> bruteForce(String input) {
    return Optional.of(input)
        .filter(SceneSolver::suitsTheBruteForce)
        .map(SlabInput::parse)
        .map(slabs -> slabs.answer(BruteForce.tile(slabs.intervals()).positions()));
  }

  @Override
  Optional<Scene> scene(String input) {
    SlabInput slabs = SlabInput.parse(input);
    Optional<Interval> path = Optional.of(new Interval(0, slabs.totalLength()));
    return positions(slabs)
        .map(positions -> new Scene(slabs.intervals(), positions, path, Long::toString));
  }

  private static Optional<long[]> positions(SlabInput slabs) {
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

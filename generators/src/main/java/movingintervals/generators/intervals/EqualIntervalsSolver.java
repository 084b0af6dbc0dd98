package movingintervals.generators.intervals;

import java.util.Optional;
import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.Arranger;
import movingintervals.algorithms.Goal;
import movingintervals.algorithms.Interval;
import movingintervals.algorithms.Intervals;
import movingintervals.drawing.Legend;
import movingintervals.drawing.Scene;
import movingintervals.inputs.EqualIntervalsInput;

/** Answers a problem about equal intervals with the library. */
abstract class EqualIntervalsSolver extends SceneSolver {
  /** A brute force for the fewest moves. */
  @FunctionalInterface
  interface Search {
    int fewestMoves(long[] starts, long length, long target);
  }

  private final Goal goal;
  private final Search search;

  EqualIntervalsSolver(Goal goal, Search search, Legend legend) {
    super(legend);
    this.goal = goal;
    this.search = search;
  }

  @Override
  public String answer(String input) {
    return arrange(EqualIntervalsInput.parse(input)).moved() + "\n";
  }

  @Override
  public Optional<String> bruteForce(String input) {
    return Optional.of(input)
        .filter(SceneSolver::suitsTheBruteForce)
        .map(EqualIntervalsInput::parse)
        .map(small -> search.fewestMoves(small.starts, small.length, small.target) + "\n");
  }

  @Override
  Optional<Scene> scene(String input) {
    EqualIntervalsInput instance = EqualIntervalsInput.parse(input);
    return Optional.of(
        new Scene(
            Intervals.ofLength(instance.length, instance.starts),
            arrange(instance).positions(),
            Optional.of(new Interval(0, instance.target)),
            Long::toString));
  }

  private Arrangement arrange(EqualIntervalsInput instance) {
    return Arranger.of(goal, new Interval(0, instance.target))
        .arrange(Intervals.ofLength(instance.length, instance.starts))
        .orElseThrow();
  }
}

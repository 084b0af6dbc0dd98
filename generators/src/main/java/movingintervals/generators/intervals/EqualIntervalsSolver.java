package movingintervals.generators.intervals;

import java.util.Optional;
import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.Arranger;
import movingintervals.algorithms.Goal;
import movingintervals.algorithms.Interval;
import movingintervals.algorithms.Intervals;
import movingintervals.drawing.Scene;

/** Answers a problem about equal intervals with the library. */
abstract class EqualIntervalsSolver extends SceneSolver {
  private final Goal goal;

  EqualIntervalsSolver(Goal goal) {
    this.goal = goal;
  }

  abstract int search(long[] starts, long length, long target);

  @Override
  public final String answer(String input) {
    return arrange(Instance.parse(input)).moved() + "\n";
  }

  @Override
  public final Optional<String> bruteForce(String input) {
    return Optional.of(input)
        .filter(SceneSolver::suitsTheBruteForce)
        .map(Instance::parse)
        .map(small -> search(small.starts, small.length, small.target) + "\n");
  }

  @Override
  final Optional<Scene> scene(String input) {
    Instance instance = Instance.parse(input);
    return Optional.of(
        new Scene(
            Intervals.ofLength(instance.length, instance.starts),
            arrange(instance).positions(),
            Optional.of(new Interval(0, instance.target)),
            Long::toString));
  }

  private Arrangement arrange(Instance instance) {
    return Arranger.of(goal, new Interval(0, instance.target))
        .arrange(Intervals.ofLength(instance.length, instance.starts))
        .orElseThrow();
  }
}

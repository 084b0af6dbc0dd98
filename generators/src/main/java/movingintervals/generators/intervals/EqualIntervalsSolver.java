package movingintervals.generators.intervals;

import java.util.Optional;
import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.BruteForce;
import movingintervals.generators.Solver;

/** Answers a problem about equal intervals with the library. */
abstract class EqualIntervalsSolver implements Solver {
  abstract Arrangement arrange(Instance instance);

  abstract int search(Instance instance);

  @Override
  public final String answer(String input) {
    return arrange(Instance.parse(input)).moved() + "\n";
  }

  @Override
  public final Optional<String> bruteForce(String input) {
    int n = Integer.parseInt(input, 0, input.indexOf(' '), 10);
    return n > BruteForce.MAX_INTERVALS
        ? Optional.empty()
        : Optional.of(search(Instance.parse(input)) + "\n");
  }

  @Override
  public final String explain(String input) {
    Instance instance = Instance.parse(input);
    long[] positions = arrange(instance).positions();
    StringBuilder moves = new StringBuilder();
    for (int i = 0; i < positions.length; i++) {
      if (positions[i] != instance.starts[i]) {
        moves.append("move interval ").append(i + 1);
        moves.append(" from ").append(instance.intervalAt(instance.starts[i]));
        moves.append(" to ").append(instance.intervalAt(positions[i])).append('\n');
      }
    }
    return moves.isEmpty() ? "no interval has to move\n" : moves.toString();
  }

  @Override
  public final Optional<String> sketch(String input) {
    return scene(input, Sketch.MAX_INTERVALS).map(Sketch::draw);
  }

  @Override
  public final Optional<String> picture(String input) {
    return scene(input, Picture.MAX_INTERVALS).map(Picture::draw);
  }

  private Optional<Scene> scene(String input, int maxIntervals) {
    return Optional.of(Instance.parse(input))
        .filter(instance -> instance.starts.length <= maxIntervals)
        .map(instance -> new Scene(instance, arrange(instance).positions()));
  }
}

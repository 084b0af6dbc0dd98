package movingintervals.generators.intervals;

import java.util.Optional;
import movingintervals.algorithms.BruteForce;
import movingintervals.drawing.Legend;
import movingintervals.drawing.Scene;
import movingintervals.generators.Solver;

/** A solver that explains its answer by the moves of some intervals. */
abstract class SceneSolver implements Solver {
  private final Legend legend;

  SceneSolver(Legend legend) {
    this.legend = legend;
  }

  /** Empty if the input has no solution. */
  abstract Optional<Scene> scene(String input);

  @Override
  public final String explain(String input) {
    return scene(input).map(Scene::moves).orElse("the allowed moves do not suffice\n");
  }

  @Override
  public final Optional<String> sketch(String input) {
    return scene(input).flatMap(Scene::sketch);
  }

  @Override
  public final Optional<String> picture(String input) {
    return scene(input).flatMap(drawn -> drawn.picture(legend));
  }

  @Override
  public final String whyNoPicture(String input) {
    return scene(input).isPresent()
        ? "is too large to draw"
        : "there is no picture, as it has no solution";
  }

  static boolean suitsTheBruteForce(String input) {
    return Integer.parseInt(input, 0, input.indexOf(' '), 10) <= BruteForce.MAX_INTERVALS;
  }
}

package movingintervals.generators.intervals;

import java.util.Optional;
import movingintervals.generators.Solver;

/**
 * Keeps an internal class out of the supertypes of a public one, where callers could rely on it.
 */
abstract class ForwardingSolver implements Solver {
  private final Solver internal;

  ForwardingSolver(Solver internal) {
    this.internal = internal;
  }

  @Override
  public String answer(String input) {
    return internal.answer(input);
  }

  @Override
  public Optional<String> bruteForce(String input) {
    return internal.bruteForce(input);
  }

  @Override
  public String explain(String input) {
    return internal.explain(input);
  }

  @Override
  public Optional<String> sketch(String input) {
    return internal.sketch(input);
  }

  @Override
  public Optional<String> picture(String input) {
    return internal.picture(input);
  }

  @Override
  public String whyNoPicture(String input) {
    return internal.whyNoPicture(input);
  }
}

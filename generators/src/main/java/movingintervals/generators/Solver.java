package movingintervals.generators;

import java.util.Optional;

/**
 * The jury's own answers for one problem, independent of every submission. Inputs are valid. The
 * manifest names a stateless implementation.
 */
public interface Solver {
  /** Returns the text of the answer file. */
  String answer(String input);

  /** Returns the answer found from the definition, if the input is small enough for that. */
  Optional<String> bruteForce(String input);

  /** Returns lines that tell a person how the answer is reached. */
  String explain(String input);

  /** Returns a text drawing of the solution, if the input is small enough for one. */
  default Optional<String> sketch(String input) {
    return Optional.empty();
  }

  /** Returns an SVG picture of the solution, if the input is small enough for one. */
  default Optional<String> picture(String input) {
    return Optional.empty();
  }

  /** Returns the reason, for a person, why {@link #picture} is empty for this input. */
  default String whyNoPicture(String input) {
    return "there is no picture, as the problem draws none";
  }
}

package movingintervals.harness.problem;

import java.util.Optional;

/** Shows a person how the answer to a valid input is reached. */
public interface Explainer {
  Explainer NONE = new Explainer() {};

  /** In words. */
  default Optional<String> explain(String input) {
    return Optional.empty();
  }

  /** As a drawing in text. */
  default Optional<String> sketch(String input) {
    return Optional.empty();
  }

  /** As SVG. */
  default Optional<String> picture(String input) {
    return Optional.empty();
  }

  default String whyNoPicture(String input) {
    return "there is no picture, as the problem draws none";
  }
}

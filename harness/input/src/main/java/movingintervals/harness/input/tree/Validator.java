package movingintervals.harness.input.tree;

import java.io.IOException;

/** Says whether an input is valid. */
public interface Validator {
  boolean accepts(String input) throws IOException;

  /** Whether the time for questions is over. Every input is then refused. */
  default boolean isSpent() {
    return false;
  }
}

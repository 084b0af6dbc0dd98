package movingintervals.harness.verify;

import java.io.Serializable;
import java.util.List;

/**
 * The tests that reach one extreme of the bounds.
 *
 * @param isComplete false if the search stopped at the first such test, so that more tests may
 *     reach the extreme
 */
public record Coverage(List<String> tests, boolean isComplete) implements Serializable {
  public String count() {
    return (isComplete ? "" : "at least ") + tests.size();
  }
}

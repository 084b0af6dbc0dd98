package movingintervals.harness.problem;

import java.nio.file.Path;
import java.util.List;

/**
 * A jury solution.
 *
 * @param name its folder and file name, such as "accepted/Reference.java"
 * @param file its source, or a folder of sources
 */
public record Submission(String name, Path file, Expected expected, List<Demand> demands) {
  /** Whether it may pass or be too slow, but may not be wrong. */
  public boolean isBorderline() {
    return demands.contains(Demand.BORDERLINE);
  }
}

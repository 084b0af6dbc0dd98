package movingintervals.harness.problem;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.output.FileDigest;

/**
 * A test plan that can hold shapes. The entries that {@code plan} wrote can be replaced, unless
 * someone has edited them.
 */
public interface ShapePlan {
  /** The options of each group, or else only the usual ones. */
  List<TestOptions> groups();

  /** The samples, and the entries that stay. */
  List<PlannedTest> kept() throws IOException;

  /**
   * Puts these entries in place of the earlier ones, and returns the file.
   *
   * @param digests those of the new tests under the default seed, for a problem that records them
   */
  Path replace(List<PlanEntry> entries, List<FileDigest> digests) throws IOException;
}

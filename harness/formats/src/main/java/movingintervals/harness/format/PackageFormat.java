package movingintervals.harness.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.export.Target;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;

/**
 * One format of problem packages, with its reader, its writers, or both. {@link Formats} lists them
 * all.
 */
public interface PackageFormat {
  /**
   * The files that mark a folder as a package; any one at its top is enough. Empty for a format
   * that the tool cannot read.
   */
  default List<String> markers() {
    return List.of();
  }

  /** Whether this format reads the folder. If several do, {@link Formats} uses the first. */
  default boolean claims(Path folder) {
    return isMarked(folder);
  }

  default boolean isMarked(Path folder) {
    return markers().stream().map(folder::resolve).anyMatch(Files::exists);
  }

  /** Reads a folder for which {@link #claims} is true. */
  default Problem read(String name, Path folder, PackageContext context) throws IOException {
    throw Fault.usage(folder + ": this format cannot be opened");
  }

  default List<Target> targets() {
    return List.of();
  }
}

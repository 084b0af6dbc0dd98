package movingintervals.harness.problem;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the folder of a contest, which holds contest.yaml and the files that its problems share.
 */
public final class ContestFolder {
  public static final String FILE = "contest.yaml";

  private ContestFolder() {}

  /** This folder or the nearest one above it that holds a contest file, as an absolute path. */
  public static Optional<Path> around(Path folder) {
    return upwardsFrom(folder).filter(above -> Files.exists(above.resolve(FILE))).findFirst();
  }

  /** The folder, its parent, and so on. */
  public static Stream<Path> upwardsFrom(Path folder) {
    return Stream.iterate(folder.toAbsolutePath().normalize(), Objects::nonNull, Path::getParent);
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Optional;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/** Chooses the cache folder. */
final class Caches {
  private static final String NAME = "moving-intervals";

  private Caches() {}

  /**
   * Uses CONTEST_CACHE, else the user's cache folder if it is writable, else a temporary folder.
   */
  static Workspace open(Host host) throws IOException {
    Optional<Path> usual =
        host.variable("XDG_CACHE_HOME")
            .map(Path::of)
            .or(() -> host.variable("HOME").map(home -> Path.of(home, ".cache")))
            .map(folder -> folder.resolve(NAME).toAbsolutePath())
            .filter(FileTrees::isWritableFolder);
    Optional<Path> chosen = host.variable("CONTEST_CACHE").map(Path::of).or(() -> usual);
    return new Workspace(chosen.isPresent() ? chosen.get() : temporary(host));
  }

  /** Programs are run from the cache, so a folder that belongs to another user is refused. */
  private static Path temporary(Host host) throws IOException {
    Path parent = Path.of(host.variable("TMPDIR").orElse("/tmp"));
    // Get our user id from a new file. This also works for a user without a name.
    Path probe = Files.createTempFile(parent, NAME, "");
    Object user = Files.getAttribute(probe, "unix:uid");
    Files.delete(probe);
    Path folder = parent.resolve(NAME + "-" + user);
    try {
      return Files.createDirectory(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
    } catch (FileAlreadyExistsException e) {
      if (!Files.getAttribute(folder, "unix:uid", LinkOption.NOFOLLOW_LINKS).equals(user)) {
        throw Fault.usage(
            folder + ": belongs to another user; set CONTEST_CACHE to a folder of yours");
      }
      return folder;
    }
  }
}

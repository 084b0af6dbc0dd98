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

/** Where the cache lives. */
final class Caches {
  private static final String NAME = "moving-intervals";

  private Caches() {}

  /** CONTEST_CACHE, else the user's cache folder if it can be written, else a temporary one. */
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

  /** Programs are run from the cache, so a folder that somebody else has made will not do. */
  private static Path temporary(Host host) throws IOException {
    Path parent = Path.of(host.variable("TMPDIR").orElse("/tmp"));
    // The one way to learn the owner of our files that also works for a user without a name.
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

package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Workspace;

/** Where the cache lives. */
final class Caches {
  private Caches() {}

  /** CONTEST_CACHE, else the user's cache folder if it can be written, else one in the checkout. */
  static Workspace open(Host host) throws IOException {
    Optional<Path> usual =
        host.variable("XDG_CACHE_HOME")
            .map(Path::of)
            .or(() -> host.variable("HOME").map(home -> Path.of(home, ".cache")))
            .map(folder -> folder.resolve("moving-intervals").toAbsolutePath())
            .filter(FileTrees::isWritableFolder);
    return new Workspace(
        host.variable("CONTEST_CACHE")
            .map(Path::of)
            .or(() -> usual)
            .orElse(host.home().resolve("target/cache")));
  }
}

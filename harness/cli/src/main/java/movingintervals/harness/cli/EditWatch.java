package movingintervals.harness.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;

/**
 * Waits for a user to save a file. It compares sizes and times, which also works on shared and
 * network folders.
 */
final class EditWatch {
  private static final long PAUSE_MS = 250;

  private final List<Path> roots;
  private final List<Path> ignored;
  private final Map<Path, String> before;

  /** Any change from now on counts, except to the ignored files. */
  EditWatch(List<Path> roots, List<Path> ignored) {
    this.roots = roots;
    this.ignored = ignored;
    before = stamps();
  }

  /** Returns the changed files, once there are some and the saving has ended. */
  List<Path> await() throws InterruptedIOException {
    for (Map<Path, String> last = before; ; ) {
      try {
        Thread.sleep(PAUSE_MS);
      } catch (InterruptedException e) {
        throw new InterruptedIOException("interrupted");
      }
      Map<Path, String> now = stamps();
      if (now.equals(last) && !now.equals(before)) {
        return Stream.concat(before.keySet().stream(), now.keySet().stream())
            .filter(file -> !Objects.equals(before.get(file), now.get(file)))
            .distinct()
            .sorted()
            .toList();
      }
      last = now;
    }
  }

  private Map<Path, String> stamps() {
    Map<Path, String> stamps = new HashMap<>();
    for (Path root : roots) {
      try {
        for (Path file :
            Files.isDirectory(root) ? FileTrees.visibleFilesBelow(root) : List.of(root)) {
          if (Files.exists(file) && !Leftovers.includes(file) && !isIgnored(file)) {
            stamps.put(file, FileTrees.stampOf(file));
          }
        }
      } catch (IOException | UncheckedIOException vanished) {
        stamps.put(
            root, "unreadable"); // an editor is replacing a file, and the next look will find it
      }
    }
    return stamps;
  }

  private boolean isIgnored(Path file) throws IOException {
    for (Path other : ignored) {
      if (Files.exists(other) && Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }
}

package movingintervals.harness.support;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.function.FailableConsumer;

/**
 * The cache, which all runs share, and this run's scratch folder inside it. An entry is built in
 * scratch and then renamed into place, so it is whole or absent and runs need no lock.
 */
public final class Workspace implements AutoCloseable {
  /** Outlives a killed harness: its input ends when the harness does, however that happens. */
  private static final String JANITOR =
      "trap '' INT HUP TERM; read -r _; rm -rf -- \"$1\" || { sleep 1; rm -rf -- \"$1\"; }";

  private static final String INVENTORY = ".inventory";
  private static final int KEY_LENGTH = 32;
  private static final Pattern OUR_NAMES = Pattern.compile("[0-9a-f]{32}|contest-run-\\d+");

  /** Anything used more recently may belong to a run that is still going. */
  private static final Duration IN_USE = Duration.ofDays(1);

  private final Path root;
  private final Path scratch;
  private final Process janitor;

  public Workspace(Path cacheRoot) throws IOException {
    try {
      root = Files.createDirectories(cacheRoot).toRealPath();
      prune(shelf("scratch"), 0, IN_USE.multipliedBy(30));
      scratch = Files.createTempDirectory(shelf("scratch"), "contest-run-");
    } catch (IOException e) {
      throw Fault.usage(
          "cannot use the cache (" + Fault.describe(e) + "); set CONTEST_CACHE to another folder");
    }
    janitor =
        new ProcessBuilder("/bin/sh", "-c", JANITOR, "sh", scratch.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  public Path root() {
    return root;
  }

  /** Makes a folder that lasts no longer than this run. */
  public Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch, "");
  }

  /** Makes an empty file that lasts no longer than this run. */
  public Path newFile() throws IOException {
    return Files.createTempFile(scratch, "", "");
  }

  /** Makes a copy that lasts as long as this run, whoever releases it. */
  public Data keep(Data content) throws IOException {
    return Data.of(content.copyTo(newFolder().resolve("kept")));
  }

  /**
   * Returns the entry for a key, building it first if need be.
   *
   * @param keep how many entries of this kind stay in the cache once they are out of use
   */
  public Path entry(String kind, int keep, Sha256 key, FailableConsumer<Path, IOException> build)
      throws IOException {
    Path entry = placeOf(kind, key);
    return use(entry) ? entry : build(entry, kind, keep, build);
  }

  /** Builds the entry for a key, in place of any that there is. */
  public void replace(String kind, int keep, Sha256 key, FailableConsumer<Path, IOException> build)
      throws IOException {
    Path entry = placeOf(kind, key);
    discard(entry);
    build(entry, kind, keep, build);
  }

  private Path placeOf(String kind, Sha256 key) throws IOException {
    return shelf(kind).resolve(key.hex().substring(0, KEY_LENGTH));
  }

  /** Says whether an entry is there, and keeps it from being pruned. What is left of one goes. */
  private boolean use(Path entry) throws IOException {
    if (!Files.isDirectory(entry)) {
      return false;
    }
    if (!isWhole(entry)) {
      discard(entry);
      return false;
    }
    // It says no if another run has just replaced the entry, which is no matter.
    entry.toFile().setLastModified(System.currentTimeMillis());
    return true;
  }

  private Path build(Path entry, String kind, int keep, FailableConsumer<Path, IOException> build)
      throws IOException {
    Path draft = newFolder();
    build.accept(draft);
    Files.write(
        draft.resolve(INVENTORY),
        FileTrees.filesBelow(draft).stream()
            .map(file -> draft.relativize(file).toString())
            .toList());
    try {
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.isDirectory(entry)) {
        throw e;
      }
      // Another run finished the same entry first.
    }
    prune(shelf(kind), keep, IN_USE);
    return entry;
  }

  /** The entry for a key, if it has been built. */
  public Optional<Path> find(String kind, Sha256 key) throws IOException {
    Path entry = placeOf(kind, key);
    return use(entry) ? Optional.of(entry) : Optional.empty();
  }

  /** Cleaners of temporary folders remove old files, and leave the folders. */
  private static boolean isWhole(Path entry) throws IOException {
    try {
      return Files.readAllLines(entry.resolve(INVENTORY)).stream()
          .map(entry::resolve)
          .allMatch(Files::exists);
    } catch (NoSuchFileException removedOrJustReplaced) {
      return false;
    }
  }

  /** Takes an entry out of the cache in one step. */
  public void discard(Path entry) throws IOException {
    Path bin = newFolder();
    entry.toFile().renameTo(bin.resolve("entry").toFile());
    FileTrees.remove(bin);
  }

  @Override
  public void close() throws IOException {
    FileTrees.remove(scratch);
    janitor.getOutputStream().close();
  }

  /** Shelves are private, as they hold hidden tests. */
  private Path shelf(String kind) throws IOException {
    Path shelf = root.resolve(kind);
    if (!Files.isDirectory(shelf)) {
      FileTrees.permit(Files.createDirectories(shelf), "rwx------");
      // CONTEST_CACHE may lie in a work tree.
      Files.writeString(shelf.resolve(".gitignore"), "*\n");
    }
    return shelf;
  }

  private void prune(Path shelf, int keep, Duration idleFor) throws IOException {
    record Use(Path entry, long millis) {}
    List<Use> uses =
        FileTrees.list(shelf).stream()
            .filter(entry -> OUR_NAMES.matcher(FileTrees.name(entry)).matches())
            .map(entry -> new Use(entry, entry.toFile().lastModified()))
            .sorted(Comparator.comparingLong(Use::millis).reversed())
            .skip(keep)
            .toList();
    for (Use use : uses) {
      if (use.millis() < Instant.now().minus(idleFor).toEpochMilli()) {
        // Renamed first, so that an interrupted removal leaves no half of an entry.
        Path doomed = shelf("scratch").resolve("contest-run-" + Math.abs(System.nanoTime()));
        if (use.entry().toFile().renameTo(doomed.toFile())) {
          FileTrees.remove(doomed);
        }
      }
    }
  }
}

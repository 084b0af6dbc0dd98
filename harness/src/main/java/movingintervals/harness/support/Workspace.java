package movingintervals.harness.support;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.function.FailableConsumer;

/**
 * The cache, which all runs share, and this run's scratch folder inside it. An entry is built in
 * scratch and then renamed into place, so it is whole or absent and runs need no lock.
 */
public final class Workspace implements AutoCloseable {
  /** Outlives a killed harness: its input ends when the harness does, however that happens. */
  private static final String JANITOR =
      "trap '' INT HUP TERM; read -r _; rm -rf -- \"$1\" || { sleep 1; rm -rf -- \"$1\"; }";

  /** In a scratch folder: the entries that its run uses, which no other run removes. */
  private static final String IN_USE = "entries-in-use";

  private static final int KEY_LENGTH = 32;
  private static final long LEAST_FREE_BYTES = 16 << 20;
  private static final String SCRATCH = "scratch";
  private static final String RUN_PREFIX = "contest-run-";

  /** Only a power failure leaves a scratch folder behind for so long. */
  private static final Duration ABANDONED = Duration.ofDays(30);

  private final Path root;
  private final Path scratch;
  private final Process janitor;
  private final Set<Path> used = new HashSet<>();

  /** The kinds that this run has added to, with the number of entries that each may hold. */
  private final Map<String, Integer> grown = new ConcurrentHashMap<>();

  public Workspace(Path cacheRoot) throws IOException {
    try {
      root = Files.createDirectories(cacheRoot).toRealPath();
      long oldest = Instant.now().minus(ABANDONED).toEpochMilli();
      runFolders().stream()
          .filter(run -> run.toFile().lastModified() < oldest)
          .forEach(FileTrees::remove);
      scratch = Files.createTempDirectory(shelf(SCRATCH), RUN_PREFIX);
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
    return use(entry) ? entry : build(entry, kind, keep, Map.of(), build);
  }

  /**
   * As {@link #entry}, where a file that another entry of this kind has too is stored once.
   *
   * @param digests of the files that will be built, by their paths
   */
  public Path entrySharing(
      String kind,
      int keep,
      Sha256 key,
      Map<String, String> digests,
      FailableConsumer<Path, IOException> build)
      throws IOException {
    Path entry = placeOf(kind, key);
    return use(entry) ? entry : build(entry, kind, keep, digests, build);
  }

  /** Builds the entry for a key, in place of any that there is. */
  public void replace(String kind, int keep, Sha256 key, FailableConsumer<Path, IOException> build)
      throws IOException {
    Path entry = placeOf(kind, key);
    discard(entry);
    build(entry, kind, keep, Map.of(), build);
  }

  private Path placeOf(String kind, Sha256 key) throws IOException {
    return shelf(kind).resolve(key.hex().substring(0, KEY_LENGTH));
  }

  /** Says whether an entry is there and whole. A damaged one is removed. */
  private boolean use(Path entry) throws IOException {
    if (!Files.isDirectory(entry)) {
      return false;
    }
    markAsUsed(entry);
    Optional<Inventory> inventory = Inventory.read(entry);
    if (inventory.isEmpty() || !inventory.get().holds()) {
      discard(entry);
      return false;
    }
    // It says no if another run has just replaced the entry, which is no matter.
    entry.toFile().setLastModified(System.currentTimeMillis());
    return true;
  }

  private synchronized void markAsUsed(Path entry) throws IOException {
    if (used.add(entry)) {
      Files.writeString(
          scratch.resolve(IN_USE),
          FileTrees.name(entry) + "\n",
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  private Path build(
      Path entry,
      String kind,
      int keep,
      Map<String, String> digests,
      FailableConsumer<Path, IOException> build)
      throws IOException {
    Path draft = newFolder();
    build.accept(draft);
    if (!digests.isEmpty()) {
      new Shelf(shelf(kind)).share(draft, digests);
    }
    Inventory.take(draft, digests).write();
    markAsUsed(entry);
    try {
      Files.move(draft, entry, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      if (!Files.isDirectory(entry)) {
        throw e;
      }
      // Another run finished the same entry first.
    }
    grown.put(kind, keep);
    return entry;
  }

  /** The entry for a key, if it has been built. */
  public Optional<Path> find(String kind, Sha256 key) throws IOException {
    Path entry = placeOf(kind, key);
    return use(entry) ? Optional.of(entry) : Optional.empty();
  }

  /** Takes an entry out of the cache in one step. */
  public void discard(Path entry) throws IOException {
    Path bin = newFolder();
    entry.toFile().renameTo(bin.resolve("entry").toFile());
    FileTrees.remove(bin);
  }

  @Override
  public void close() throws IOException {
    try {
      prune();
    } finally {
      FileTrees.remove(scratch);
      janitor.getOutputStream().close();
    }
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

  private void prune() throws IOException {
    for (Map.Entry<String, Integer> kind : grown.entrySet()) {
      List<Shelf.Use> surplus =
          new Shelf(shelf(kind.getKey())).surplus(kind.getValue(), Shelf.MOST_BYTES);
      Set<String> inUse = surplus.isEmpty() ? Set.of() : namesInUse();
      for (Shelf.Use use : surplus) {
        if (!inUse.contains(FileTrees.name(use.entry())) && use.isStillTheLast()) {
          discard(use.entry());
        }
      }
    }
  }

  private Set<String> namesInUse() throws IOException {
    Set<String> names = new HashSet<>();
    for (Path run : runFolders()) {
      try {
        Data.of(run.resolve(IN_USE)).text().lines().forEach(names::add);
      } catch (NoSuchFileException e) {
        // That run has used no entry, or has just ended.
      }
    }
    return names;
  }

  private List<Path> runFolders() throws IOException {
    return FileTrees.list(shelf(SCRATCH)).stream()
        .filter(run -> FileTrees.name(run).matches(RUN_PREFIX + "\\d+"))
        .toList();
  }

  /** For a failure that may be due to this cache's disk, and that names no file. */
  public Fault diskIsFull() {
    return Fault.jury(
        root
            + ": the disk of this cache is full; free some space, or set CONTEST_CACHE to a folder on another disk");
  }

  /** Whether a program that has failed may have found no room to write. */
  public boolean isNearlyFull() {
    return root.toFile().getUsableSpace() < LEAST_FREE_BYTES;
  }
}

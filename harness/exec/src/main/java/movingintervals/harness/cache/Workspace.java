package movingintervals.harness.cache;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/** The folder of the cache, and the scratch folder that this run has inside it. */
public final class Workspace implements AutoCloseable {
  /** Outlives a killed harness: its input ends when the harness does, however that happens. */
  private static final String JANITOR =
      "trap '' INT HUP TERM; read -r _; rm -rf -- \"$1\" || { sleep 1; rm -rf -- \"$1\"; }";

  private static final long LEAST_FREE_BYTES = 16 << 20;
  private static final String SCRATCH = "scratch";
  private static final String RUN_PREFIX = "contest-run-";

  /** Only a power failure leaves a scratch folder behind for so long. */
  private static final Duration ABANDONED = Duration.ofDays(30);

  private final Path root;
  private final Path scratch;
  private final Process janitor;
  private final Cache cache = new Cache(this);

  public Workspace(Path cacheRoot) throws IOException {
    try {
      root = Files.createDirectories(cacheRoot).toRealPath();
      long oldest = Instant.now().minus(ABANDONED).toEpochMilli();
      runFolders().stream()
          .filter(run -> run.toFile().lastModified() < oldest)
          .forEach(FileTrees::remove);
      scratch = Files.createTempDirectory(privateFolder(SCRATCH), RUN_PREFIX);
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

  public Cache cache() {
    return cache;
  }

  Path scratch() {
    return scratch;
  }

  @Override
  public void close() throws IOException {
    try {
      cache.prune();
    } finally {
      FileTrees.remove(scratch);
      janitor.getOutputStream().close();
    }
  }

  /** A folder in the cache. It is private, as it may hold hidden tests. */
  Path privateFolder(String name) throws IOException {
    Path folder = root.resolve(name);
    if (!Files.isDirectory(folder)) {
      FileTrees.permit(Files.createDirectories(folder), "rwx------");
      // CONTEST_CACHE may lie in a work tree.
      Files.writeString(folder.resolve(".gitignore"), "*\n");
    }
    return folder;
  }

  List<Path> runFolders() throws IOException {
    return FileTrees.list(privateFolder(SCRATCH)).stream()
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

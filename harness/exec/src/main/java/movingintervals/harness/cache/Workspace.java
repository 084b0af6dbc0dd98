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

/** The folder of the cache, and the scratch folder that this command has inside it. */
public final class Workspace implements AutoCloseable {
  /**
   * A script that removes the scratch folder even if the harness is killed. It waits for the end of
   * its stdin, which the system closes when the harness ends.
   */
  private static final String CLEANER =
      "trap '' INT HUP TERM; read -r _; rm -rf -- \"$1\" || { sleep 1; rm -rf -- \"$1\"; }";

  private static final long LEAST_FREE_BYTES = 16 << 20;
  private static final String SCRATCH = "scratch";
  private static final String RUN_PREFIX = "contest-run-";

  /** A scratch folder of this age is removed. Only a power failure can leave one behind. */
  private static final Duration ABANDONED = Duration.ofDays(30);

  private final Path root;
  private final Path scratch;
  private final Process cleaner;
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
    cleaner =
        new ProcessBuilder("/bin/sh", "-c", CLEANER, "sh", scratch.toString())
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .redirectError(ProcessBuilder.Redirect.DISCARD)
            .start();
  }

  public Path root() {
    return root;
  }

  /** Makes a folder that is removed when this command ends. */
  public Path newFolder() throws IOException {
    return Files.createTempDirectory(scratch, "");
  }

  /** Makes an empty file that is removed when this command ends. */
  public Path newFile() throws IOException {
    return Files.createTempFile(scratch, "", "");
  }

  /** Makes a copy that exists until this command ends. {@link Data#release} does not remove it. */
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
      cleaner.getOutputStream().close();
    }
  }

  /** A folder in the cache. Only its owner can open it, because it may hold secret tests. */
  Path privateFolder(String name) throws IOException {
    Path folder = root.resolve(name);
    if (!Files.isDirectory(folder)) {
      FileTrees.permit(Files.createDirectories(folder), "rwx------");
      // CONTEST_CACHE may be inside a git work tree.
      Files.writeString(folder.resolve(".gitignore"), "*\n");
    }
    return folder;
  }

  List<Path> runFolders() throws IOException {
    return FileTrees.list(privateFolder(SCRATCH)).stream()
        .filter(run -> FileTrees.name(run).matches(RUN_PREFIX + "\\d+"))
        .toList();
  }

  /**
   * The fault to report when a write failed without naming a file, and the disk of the cache may be
   * the cause.
   */
  public Fault diskIsFull() {
    return Fault.jury(
        root
            + ": the disk of this cache is full; free some space, or set CONTEST_CACHE to a folder on another disk");
  }

  /** Whether so little disk space is left that a program may have failed for that reason. */
  public boolean isNearlyFull() {
    return root.toFile().getUsableSpace() < LEAST_FREE_BYTES;
  }
}

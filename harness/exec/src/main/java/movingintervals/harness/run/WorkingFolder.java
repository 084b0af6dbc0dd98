package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Validate;
import org.jspecify.annotations.Nullable;

/**
 * A folder in which a program finds the files that it is given, and leaves the files that it makes.
 * It is created on disk only for a run in its own process. A worker gets the content in a message.
 */
public final class WorkingFolder implements AutoCloseable {
  private final Workspace workspace;

  /** A name that ends in a slash is a folder, and comes before what is in it. */
  private final Map<String, Data> contents = new LinkedHashMap<>();

  private @Nullable Path path;

  public WorkingFolder(Workspace workspace) {
    this.workspace = workspace;
  }

  Path path() throws IOException {
    if (path == null) {
      // A sandbox may run as another user. Everyone may write here, but the parent folder is
      // private.
      path =
          FileTrees.permit(
              Files.createDirectory(workspace.newFolder().resolve("work")), "rwxrwxrwx");
      for (Map.Entry<String, Data> entry : contents.entrySet()) {
        Path file = path.resolve(entry.getKey());
        FileTrees.permit(
            entry.getKey().endsWith("/")
                ? Files.createDirectory(file)
                : entry.getValue().copyTo(file),
            "rwxrwxrwx");
      }
    }
    return path;
  }

  /** The total size of the files that a program has made or changed. */
  public long bytesWritten() throws IOException {
    long bytes = 0;
    for (Path file : path == null ? List.<Path>of() : FileTrees.filesBelow(path)) {
      Data given = contents.get(path().relativize(file).toString());
      if (!Files.isSymbolicLink(file) && (given == null || !given.matches(Data.of(file)))) {
        bytes += Files.size(file);
      }
    }
    return bytes;
  }

  public boolean isOnDisk() {
    return path != null;
  }

  public Map<String, Data> contents() {
    return Collections.unmodifiableMap(contents);
  }

  /**
   * Adds or replaces a file, and returns its name. Call it before a program has used the folder.
   */
  public String put(String name, Data content) {
    Validate.validState(path == null, "a program has had this folder");
    if (name.contains("/")) {
      addFolder(StringUtils.substringBeforeLast(name, "/"));
    }
    contents.put(name, content);
    return name;
  }

  public void addFolder(String name) {
    String above = "";
    for (Path part : Path.of(name)) {
      above += part + "/";
      contents.putIfAbsent(above, Data.EMPTY);
    }
  }

  /**
   * Adds a file that the program made in a worker. The name is not trusted, and a file with an
   * unusual name is ignored.
   */
  public void receive(String name, Data content) {
    if (name.matches("(\\w[\\w.-]*/)*\\w[\\w.-]*")) {
      put(name, content);
    }
  }

  /**
   * Returns a file that the program left. It can be read until this folder is closed. A link counts
   * as absent, because it could lead anywhere.
   */
  public Optional<Data> take(String name) throws IOException {
    if (path == null) {
      return Optional.ofNullable(contents.get(name));
    }
    Path file = path.resolve(name);
    return Files.isRegularFile(file) && file.toRealPath().equals(file)
        ? Optional.of(Data.of(file))
        : Optional.empty();
  }

  /**
   * Adds the files that a program left in one subfolder of an earlier working folder, which has to
   * stay open.
   */
  public void inherit(WorkingFolder earlier, String subfolder, String except) throws IOException {
    for (Path file : FileTrees.filesBelow(earlier.path().resolve(subfolder))) {
      String name = earlier.path().relativize(file).toString();
      Optional<Data> content = earlier.take(name);
      if (content.isPresent() && !name.equals(except)) {
        put(name, content.get());
      }
    }
  }

  @Override
  public void close() {
    if (path != null) {
      FileTrees.remove(path.resolveSibling(""));
    }
  }
}

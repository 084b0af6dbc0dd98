package movingintervals.harness.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Workspace;
import org.apache.commons.lang3.StringUtils;

/** A folder in which a program finds the files that it is given, and leaves those that it makes. */
public final class WorkingFolder implements AutoCloseable {
  private final Path holder;
  private final Path path;

  public WorkingFolder(Workspace workspace) throws IOException {
    // A sandbox may run as another user. Only our private folder leads to this open one.
    holder = workspace.newFolder();
    path = FileTrees.permit(Files.createDirectory(holder.resolve("work")), "rwxrwxrwx");
  }

  Path path() {
    return path;
  }

  /**
   * Adds a copy in place of any earlier one, and returns its name. To be called before a program
   * has had the folder.
   */
  public String put(String name, Data content) throws IOException {
    Path file = path.resolve(name);
    if (name.contains("/")) {
      addFolder(StringUtils.substringBeforeLast(name, "/"));
    }
    Files.deleteIfExists(file);
    FileTrees.permit(content.copyTo(file), "rwxrwxrwx");
    return name;
  }

  public void addFolder(String name) throws IOException {
    Path folder = path;
    for (Path part : Path.of(name)) {
      folder = FileTrees.permit(Files.createDirectories(folder.resolve(part)), "rwxrwxrwx");
    }
  }

  /**
   * A file that the program left, until this folder is closed. A link could lead anywhere, and is
   * none.
   */
  public Optional<Data> take(String name) throws IOException {
    Path file = path.resolve(name);
    return Files.isRegularFile(file) && file.toRealPath().equals(file)
        ? Optional.of(Data.of(file))
        : Optional.empty();
  }

  /** Adds copies of the files that a program left in one subfolder of an earlier working folder. */
  public void inherit(WorkingFolder earlier, String subfolder, String except) throws IOException {
    for (Path file : FileTrees.filesBelow(earlier.path.resolve(subfolder))) {
      String name = earlier.path.relativize(file).toString();
      Optional<Data> content = earlier.take(name);
      if (content.isPresent() && !name.equals(except)) {
        put(name, content.get());
      }
    }
  }

  @Override
  public void close() {
    FileTrees.remove(holder);
  }
}

package movingintervals.harness.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/** Text files that ship inside the tool. */
public final class Resources {
  private static final Lazy<String> STAMP = new Lazy<>(Resources::stampOfTheClassPath);

  private Resources() {}

  /** The name is relative to the class's package. */
  public static String text(Class<?> neighbour, String name) {
    return find(neighbour, name).orElseThrow(() -> new IllegalStateException(name + " is missing"));
  }

  public static Optional<String> find(Class<?> neighbour, String name) {
    try (InputStream file = neighbour.getResourceAsStream(name)) {
      return file == null ? Optional.empty() : Optional.of(new String(file.readAllBytes(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Changes when any file on the class path changes. A jury's classes may be on the class path too.
   */
  public static String stampOfTheTool() throws IOException {
    return STAMP.get();
  }

  private static String stampOfTheClassPath() throws IOException {
    List<String> stamps = new ArrayList<>();
    for (String entry :
        StringUtils.split(System.getProperty("java.class.path"), File.pathSeparator)) {
      Path root = Path.of(entry).toAbsolutePath();
      for (Path file : Files.exists(root) ? FileTrees.filesBelow(root) : List.<Path>of()) {
        stamps.add(file + " " + Files.size(file) + " " + Files.getLastModifiedTime(file));
      }
    }
    return Fingerprint.of(stamps);
  }
}

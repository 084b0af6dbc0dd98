package movingintervals.harness.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Text files that ship inside the tool. */
public final class Resources {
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
}

package movingintervals.harness;

import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Other projects' files, which .ci/run takes from the registries and unpacks under target/outside.
 */
public final class Outside {
  private static final Path FOLDER = Machine.CHECKOUT.resolve("target/outside");

  private Outside() {}

  public static Path testlib() {
    return file("rbx/resources/predownloaded/testlib.h");
  }

  public static Path file(String path) {
    Path file = FOLDER.resolve(path);
    Machine.require(Files.exists(file), file.toString());
    return file;
  }
}

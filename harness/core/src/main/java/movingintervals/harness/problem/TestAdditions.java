package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;

/** Adds tests to one group of a package, in the package's own format, and changes nothing else. */
public interface TestAdditions {
  /** Those under which a test there has to be valid. */
  TestOptions options();

  /** Refuses at once what {@link #add} would refuse later. */
  void requirePossible(String name) throws IOException;

  /**
   * Adds a test, and returns the name that it has in the package.
   *
   * @param recipe makes it under the public seed, and is written in its place if the format hides
   *     tests behind a seed
   */
  String add(String name, String purpose, TestData test, Optional<GeneratorCall> recipe)
      throws IOException;
}

package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;

/** Adds tests to one group of a package, in the package's own format, and changes nothing else. */
public interface TestAdditions {
  /** The options under which a test of this group must be valid. */
  TestOptions options();

  /** Whether a test can be a generator call, which each seed makes anew. */
  default boolean keepsCalls() {
    return false;
  }

  /** Throws now if {@link #add} would throw later. */
  void requirePossible(String name) throws IOException;

  /**
   * Adds a test, and returns the name that it has in the package.
   *
   * @param generatorCall a generator call that makes the test from the public seed. It is written
   *     in place of the test if the format makes secret tests from a seed
   */
  String add(String name, String purpose, TestData test, Optional<GeneratorCall> generatorCall)
      throws IOException;
}

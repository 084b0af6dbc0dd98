package movingintervals.harness.problem;

import java.io.IOException;

/** A test that may be added to a package, in the package's own format. */
public interface TestAddition {
  /** Adds it unless it would be a duplicate, and says what was done. */
  String add(String purpose, TestData test) throws IOException;
}

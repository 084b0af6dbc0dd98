package movingintervals.harness.problem;

import java.util.Optional;

/**
 * One test before it is made.
 *
 * @param name a path that starts with "sample/" or "secret/"
 * @param place where the package declares it
 */
public record PlannedTest(String name, String purpose, String place, InputSource source) {
  public boolean isSample() {
    return name.startsWith("sample/");
  }

  /** The input with any answer that comes with it, unless a generator makes them. */
  public Optional<DrawnInput> written() {
    return source instanceof InputSource.Written written
        ? Optional.of(written.written())
        : Optional.empty();
  }
}

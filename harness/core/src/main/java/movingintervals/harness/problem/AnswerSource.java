package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;

/**
 * The jury's answers to valid inputs. The name parameter identifies the input in error messages.
 * Thread-safe.
 */
public interface AnswerSource {
  /** What messages call it, such as "the solver". */
  String title();

  Data answer(Data input, String name, TestOptions options, RunMode mode) throws IOException;

  /**
   * Whether the answers come from one of the accepted submissions, and so are no more reliable than
   * the others.
   */
  default boolean isASubmission() {
    return false;
  }

  /** The answer of the brute force, if there is one and the input is small enough for it. */
  default Optional<Data> bruteForce(Data input, String name, RunMode mode) throws IOException {
    return Optional.empty();
  }

  /** The program that the package names as its brute force, if it names one. */
  default Optional<String> bruteForceName() {
    return Optional.empty();
  }
}

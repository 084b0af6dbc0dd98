package movingintervals.harness.problem;

import java.util.Optional;
import movingintervals.harness.support.Data;

/**
 * An input that has yet to be validated and answered.
 *
 * @param origin how it was made, such as a generator call with its arguments
 */
public record Draw(Data input, String origin, Optional<Claim> claim) {
  /**
   * An answer that comes with an input.
   *
   * @param claimant the words before it in a message, such as "its generator promises"
   */
  public record Claim(Data answer, String claimant, Standing standing) {}

  /** What becomes of a claimed answer. */
  public enum Standing {
    /** It must agree with the jury's answer, which the test gets. */
    CHECKED,
    /** It must agree with the jury's answer, and the test gets it. */
    KEPT
  }

  public Draw(Data input, String origin) {
    this(input, origin, Optional.empty());
  }
}

package movingintervals.harness.problem;

import java.util.Optional;
import movingintervals.harness.support.Data;

/**
 * An input that has yet to be validated and answered.
 *
 * @param origin how it was made, such as a generator call with its arguments
 * @param options unless they are the usual ones of its problem
 */
public record Draw(
    Data input,
    String origin,
    Optional<Claim> claim,
    Optional<TestOptions> options,
    Optional<Recipe> recipe) {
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
    KEPT,
    /** It is the jury's answer. */
    FINAL
  }

  public Draw(Data input, String origin) {
    this(input, origin, Optional.empty());
  }

  public Draw(Data input, String origin, Optional<Claim> claim) {
    this(input, origin, claim, Optional.empty(), Optional.empty());
  }

  public Draw with(TestOptions own) {
    return new Draw(input, origin, claim, Optional.of(own), recipe);
  }

  public Draw madeBy(Recipe call) {
    return new Draw(input, origin, claim, options, Optional.of(call));
  }
}

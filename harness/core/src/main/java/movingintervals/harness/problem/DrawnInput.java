package movingintervals.harness.problem;

import java.util.Optional;
import movingintervals.harness.support.Data;

/**
 * An input that has yet to be validated and answered.
 *
 * @param origin how it was made, such as a generator call with its arguments
 * @param options unless they are the usual ones of its problem
 */
public record DrawnInput(
    Data input,
    String origin,
    Optional<GivenAnswer> givenAnswer,
    Optional<TestOptions> options,
    Optional<GeneratorCall> recipe) {
  /**
   * An answer that comes with an input.
   *
   * @param giver the words before it in a message, such as "its generator promises"
   */
  public record GivenAnswer(Data answer, String giver, Use use) {}

  /** What becomes of a claimed answer. */
  public enum Use {
    /** It must agree with the jury's answer, which the test gets. */
    CHECKED,
    /** It must agree with the jury's answer, and the test gets it. */
    KEPT,
    /** It is the jury's answer. */
    FINAL
  }

  public DrawnInput(Data input, String origin) {
    this(input, origin, Optional.empty());
  }

  public DrawnInput(Data input, String origin, Optional<GivenAnswer> givenAnswer) {
    this(input, origin, givenAnswer, Optional.empty(), Optional.empty());
  }

  public DrawnInput with(TestOptions own) {
    return new DrawnInput(input, origin, givenAnswer, Optional.of(own), recipe);
  }

  public DrawnInput madeBy(GeneratorCall call) {
    return new DrawnInput(input, origin, givenAnswer, options, Optional.of(call));
  }
}

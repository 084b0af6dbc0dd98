package movingintervals.harness.problem;

import java.util.Optional;
import movingintervals.harness.support.Data;

/**
 * An input that is not validated yet, and has no jury's answer yet.
 *
 * @param origin how it was made, such as a generator call with its arguments
 * @param options absent if the input has the problem's usual options
 */
public record DrawnInput(
    Data input,
    String origin,
    Optional<GivenAnswer> givenAnswer,
    Optional<TestOptions> options,
    Optional<GeneratorCall> generatorCall) {
  /**
   * An answer that comes with an input.
   *
   * @param giver the words before the answer in a message, such as "its generator promises"
   */
  public record GivenAnswer(Data answer, String giver, Use use) {}

  /** How a given answer is used. */
  public enum Use {
    /** The given answer must agree with the jury's answer. The test gets the jury's answer. */
    CHECKED,
    /** The given answer must agree with the jury's answer. The test gets the given answer. */
    KEPT,
    /** The given answer is the jury's answer. */
    FINAL
  }

  public DrawnInput(Data input, String origin) {
    this(input, origin, Optional.empty());
  }

  public DrawnInput(Data input, String origin, Optional<GivenAnswer> givenAnswer) {
    this(input, origin, givenAnswer, Optional.empty(), Optional.empty());
  }

  public DrawnInput with(TestOptions own) {
    return new DrawnInput(input, origin, givenAnswer, Optional.of(own), generatorCall);
  }

  public DrawnInput madeBy(GeneratorCall call) {
    return new DrawnInput(input, origin, givenAnswer, options, Optional.of(call));
  }
}

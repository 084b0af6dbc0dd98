package movingintervals.harness.problem;

import java.math.BigDecimal;
import java.util.Optional;

/**
 * How to compare an output with the answer where there is no checker.
 *
 * @param absolute the absolute tolerance for numbers. A number passes if it is within this or
 *     within the relative tolerance
 */
public record TokenRule(
    boolean caseMatters,
    boolean spaceMatters,
    Optional<BigDecimal> absolute,
    Optional<BigDecimal> relative) {
  public static final TokenRule EXACT =
      new TokenRule(true, false, Optional.empty(), Optional.empty());

  public boolean hasTolerance() {
    return absolute.isPresent() || relative.isPresent();
  }
}

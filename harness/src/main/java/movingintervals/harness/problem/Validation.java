package movingintervals.harness.problem;

import java.util.List;
import java.util.Map;

/** What a validator says of one input. */
public sealed interface Validation {
  /**
   * The input is valid.
   *
   * @param extremes each corner of the bounds that the validator knows, and whether this input is
   *     at it
   * @param mismatches where the validator's own bounds are wider than the problem's
   */
  record Valid(Map<String, Boolean> extremes, List<String> mismatches) implements Validation {
    public static final Valid PLAIN = new Valid(Map.of(), List.of());
  }

  /** The input is not. */
  record Invalid(String reason) implements Validation {}
}

package movingintervals.harness.problem;

import java.util.Locale;
import java.util.Optional;
import movingintervals.harness.support.Data;

/**
 * A package's own test of its validator or its checker.
 *
 * @param output the output to check; if it is absent, the answer is checked
 * @param needsValidInput whether the validator has to accept the input of a checker's trial
 */
public record JuryTrial(
    String name, Kind kind, InputSource source, Optional<Data> output, boolean needsValidInput) {
  /** What has to happen. */
  public enum Kind {
    VALID_INPUT,
    INVALID_INPUT,
    VALID_OUTPUT,
    INVALID_OUTPUT;

    /** The folder for such trials, in our format and in the ICPC format. */
    public String folder() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}

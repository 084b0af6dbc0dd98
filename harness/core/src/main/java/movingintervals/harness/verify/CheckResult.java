package movingintervals.harness.verify;

import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * What one named check found. A failure keeps the problem from being ready, and a warning does not.
 *
 * @param reasons why it was skipped or does not apply
 * @param forbidsSkips whether a skip keeps the problem from being ready too
 */
public record CheckResult(
    String name,
    State state,
    List<String> failures,
    List<String> warnings,
    List<String> reasons,
    boolean forbidsSkips)
    implements Serializable {
  /** How a check ended. */
  public enum State {
    PASSED,
    FAILED,
    /** It applies, but all or a part of it could not run. */
    SKIPPED,
    NOT_APPLICABLE;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  public boolean ok() {
    return state == State.PASSED || state == State.NOT_APPLICABLE;
  }

  public Optional<String> reason() {
    return reasons.isEmpty() ? Optional.empty() : Optional.of(String.join("; ", reasons));
  }

  /** The reasons why this check keeps the problem from being ready, if it does. */
  public List<String> obstacles() {
    return state == State.SKIPPED && forbidsSkips ? reasons : failures;
  }

  CheckResult withSkipsForbidden() {
    return new CheckResult(name, state, failures, warnings, reasons, true);
  }
}

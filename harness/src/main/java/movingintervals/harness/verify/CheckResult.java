package movingintervals.harness.verify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;

/** What one named check found. A failure keeps the problem from being ready; a warning does not. */
public final class CheckResult implements Serializable {
  private static final long serialVersionUID = 1L;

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

  private final CheckName name;
  private final ArrayList<String> failures = new ArrayList<>();
  private final ArrayList<String> warnings = new ArrayList<>();
  private final ArrayList<String> skips = new ArrayList<>();
  private String whyNotApplicable = "";
  private boolean skipBlocks;

  CheckResult(CheckName name) {
    this.name = name;
  }

  public CheckName name() {
    return name;
  }

  public List<String> failures() {
    return List.copyOf(failures);
  }

  public List<String> warnings() {
    return List.copyOf(warnings);
  }

  public State state() {
    if (!failures.isEmpty()) {
      return State.FAILED;
    }
    if (!skips.isEmpty()) {
      return State.SKIPPED;
    }
    return whyNotApplicable.isEmpty() ? State.PASSED : State.NOT_APPLICABLE;
  }

  public boolean ok() {
    return state() == State.PASSED || state() == State.NOT_APPLICABLE;
  }

  /** Why it was skipped or does not apply. */
  public Optional<String> reason() {
    return switch (state()) {
      case SKIPPED -> Optional.of(String.join("; ", skips));
      case NOT_APPLICABLE -> Optional.of(whyNotApplicable);
      case PASSED, FAILED -> Optional.empty();
    };
  }

  /** Why it keeps the problem from being ready, if it does. */
  public List<String> obstacles() {
    return state() == State.SKIPPED && skipBlocks ? List.copyOf(skips) : failures();
  }

  CheckResult fail(String reason) {
    failures.add(reason);
    return this;
  }

  CheckResult failEach(List<String> reasons) {
    failures.addAll(reasons);
    return this;
  }

  CheckResult warn(String reason) {
    warnings.add(reason);
    return this;
  }

  CheckResult skip(String reason) {
    skips.add(reason);
    return this;
  }

  /** A problem is not ready if any part of this check is skipped. */
  CheckResult forbidSkips() {
    skipBlocks = true;
    return this;
  }

  CheckResult notApplicable(String reason) {
    whyNotApplicable = reason;
    return this;
  }

  /** For another format's problem, our own standards give only warnings. */
  CheckResult byTheStandardsOf(Problem problem) {
    if (!problem.follows(Rule.STRICT_CHECKS)) {
      warnings.addAll(0, failures);
      failures.clear();
    }
    return this;
  }
}

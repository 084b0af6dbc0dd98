package movingintervals.harness.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What one check finds while it runs. It can pass only after it has said how many things it
 * examined.
 */
final class CheckFindings {
  private final List<String> failures = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> skips = new ArrayList<>();
  private Optional<String> whyNotApplicable = Optional.empty();
  private boolean forbidsSkips;
  private int examined;

  CheckFindings examined(int count) {
    examined += count;
    return this;
  }

  CheckFindings fail(String reason) {
    return failEach(List.of(reason));
  }

  CheckFindings failEach(List<String> reasons) {
    failures.addAll(reasons);
    return this;
  }

  CheckFindings warn(String reason) {
    warnings.add(reason);
    return this;
  }

  /** The check applies, but all or a part of it could not run. */
  CheckFindings skip(String reason) {
    skips.add(reason);
    return this;
  }

  /** The problem is not ready if any part of this check is skipped. */
  CheckFindings forbidSkips() {
    forbidsSkips = true;
    return this;
  }

  CheckFindings notApplicable(String reason) {
    whyNotApplicable = Optional.of(reason);
    return this;
  }

  void addAll(CheckFindings part) {
    examined(part.examined).failEach(part.failures);
    warnings.addAll(part.warnings);
    skips.addAll(part.skips);
  }

  CheckFindings withFailuresAsWarnings() {
    warnings.addAll(0, failures);
    failures.clear();
    return this;
  }

  CheckResult resultFor(String name) {
    if (examined == 0 && failures.isEmpty() && skips.isEmpty() && whyNotApplicable.isEmpty()) {
      skip("it examined nothing");
    }
    CheckResult.State state =
        !failures.isEmpty()
            ? CheckResult.State.FAILED
            : !skips.isEmpty()
                ? CheckResult.State.SKIPPED
                : whyNotApplicable.isPresent()
                    ? CheckResult.State.NOT_APPLICABLE
                    : CheckResult.State.PASSED;
    List<String> reasons =
        switch (state) {
          case SKIPPED -> List.copyOf(skips);
          case NOT_APPLICABLE -> whyNotApplicable.stream().toList();
          case PASSED, FAILED -> List.of();
        };
    return new CheckResult(
        name, state, List.copyOf(failures), List.copyOf(warnings), reasons, forbidsSkips);
  }
}

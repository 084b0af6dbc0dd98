package movingintervals.harness.verify;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** What one named check found. A failure keeps the problem from being ready; a warning does not. */
public record CheckResult(String name, List<String> failures, List<String> warnings)
    implements Serializable {
  CheckResult(String name) {
    this(name, new ArrayList<>(), new ArrayList<>());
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

  /** For a problem that this check has no authority over. */
  CheckResult asWarnings() {
    return new CheckResult(
        name, List.of(), Stream.concat(failures.stream(), warnings.stream()).toList());
  }
}

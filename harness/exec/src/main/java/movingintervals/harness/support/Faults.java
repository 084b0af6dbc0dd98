package movingintervals.harness.support;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.function.FailableRunnable;

/** Collects the faults of independent steps, so that the first does not hide the others. */
public final class Faults {
  private final List<Fault> found = new ArrayList<>();

  /** Runs a step, and says whether it ended without a fault. */
  public boolean attempt(FailableRunnable<IOException> step) throws IOException {
    try {
      step.run();
      return true;
    } catch (Fault fault) {
      found.add(fault);
      return false;
    }
  }

  /** Throws one fault with all messages and the highest exit code. */
  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new Fault(
          found.stream().mapToInt(Fault::exitCode).max().orElseThrow(),
          found.stream().map(Fault::getMessage).distinct().collect(Collectors.joining("\n")));
    }
  }
}

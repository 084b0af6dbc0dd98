package movingintervals.harness.harden;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.support.Deadline;

/** Programs that are hunted with the same cases. Thread-safe. */
interface Quarry {
  /** Its claim on the time, which is 0 once there is nothing left to find. */
  double weight();

  /** Takes the programs that are still alive through new cases. */
  void tryOn(Sieve sieve, List<Case> cases, Deadline deadline) throws IOException;

  /** Does one step of the work that is of its own kind, and says whether more is left. */
  boolean doChore(Sieve sieve, Deadline deadline) throws IOException;
}

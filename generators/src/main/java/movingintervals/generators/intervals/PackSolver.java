package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;

/** Ferries at the Quay is Pack. */
public final class PackSolver extends EqualIntervalsSolver {
  public PackSolver() {
    super(Goal.PACK);
  }

  @Override
  int search(long[] starts, long length, long target) {
    return BruteForce.pack(starts, length, target);
  }
}

package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.drawing.Legend;

/** Ferries at the Quay is Pack. */
public final class PackSolver extends EqualIntervalsSolver {
  public PackSolver() {
    super(
        Goal.PACK, BruteForce::pack, new Legend("ferry that stays", "ferry that is towed", "quay"));
  }
}

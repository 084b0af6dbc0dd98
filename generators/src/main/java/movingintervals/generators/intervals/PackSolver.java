package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.drawing.Legend;
import movingintervals.solvers.EqualIntervalsSolver;

/** Ferries at the Quay is Pack. */
public final class PackSolver extends ForwardingSolver {
  public PackSolver() {
    super(
        new EqualIntervalsSolver(
            Goal.PACK,
            BruteForce::pack,
            new Legend("ferry that stays", "ferry that is towed", "quay")));
  }
}

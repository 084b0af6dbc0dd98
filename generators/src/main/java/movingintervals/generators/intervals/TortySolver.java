package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.solvers.EqualIntervalsSolver;

/** Torty and Shields is J-Pack. */
public final class TortySolver extends EqualIntervalsSolver {
  public TortySolver() {
    super(Goal.J_PACK, BruteForce::jPack);
  }
}

package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.solvers.EqualIntervalsSolver;

/** Torty and Shields is J-Pack. */
public final class TortySolver extends ForwardingSolver {
  public TortySolver() {
    super(new EqualIntervalsSolver(Goal.J_PACK, BruteForce::jPack));
  }
}

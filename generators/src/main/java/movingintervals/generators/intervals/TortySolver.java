package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;

/** Torty and Shields is J-Pack. */
public final class TortySolver extends EqualIntervalsSolver {
  public TortySolver() {
    super(Goal.J_PACK);
  }

  @Override
  int search(long[] starts, long length, long target) {
    return BruteForce.jPack(starts, length, target);
  }
}

package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.drawing.Legend;

/** Torty and Shields is J-Pack. */
public final class TortySolver extends EqualIntervalsSolver {
  public TortySolver() {
    super(
        Goal.J_PACK,
        BruteForce::jPack,
        new Legend("turtle that stays", "turtle that changes its place", "battle interval"));
  }
}

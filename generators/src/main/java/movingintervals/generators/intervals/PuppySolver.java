package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.drawing.Legend;

/** Blue Puppy and UFOs is Cover. */
public final class PuppySolver extends EqualIntervalsSolver {
  public PuppySolver() {
    super(
        Goal.COVER, BruteForce::cover, new Legend("UFO that stays", "UFO that is flown", "beach"));
  }
}

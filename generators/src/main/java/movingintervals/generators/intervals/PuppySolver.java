package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;
import movingintervals.drawing.Legend;
import movingintervals.solvers.EqualIntervalsSolver;

/** Blue Puppy and UFOs is Cover. */
public final class PuppySolver extends ForwardingSolver {
  public PuppySolver() {
    super(
        new EqualIntervalsSolver(
            Goal.COVER,
            BruteForce::cover,
            new Legend("UFO that stays", "UFO that is flown", "beach")));
  }
}

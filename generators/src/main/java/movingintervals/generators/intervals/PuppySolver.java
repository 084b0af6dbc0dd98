package movingintervals.generators.intervals;

import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.Goal;

/** Blue Puppy and UFOs is Cover. */
public final class PuppySolver extends EqualIntervalsSolver {
  public PuppySolver() {
    super(Goal.COVER);
  }

  @Override
  int search(long[] starts, long length, long target) {
    return BruteForce.cover(starts, length, target);
  }
}

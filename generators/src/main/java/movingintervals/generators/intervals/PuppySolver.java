package movingintervals.generators.intervals;

import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.EqualLengths;

/** Blue Puppy and UFOs is Cover. */
public final class PuppySolver extends EqualIntervalsSolver {
  @Override
  Arrangement arrange(Instance instance) {
    return EqualLengths.cover(instance.starts, instance.length, instance.target);
  }

  @Override
  int search(Instance instance) {
    return BruteForce.cover(instance.starts, instance.length, instance.target);
  }
}

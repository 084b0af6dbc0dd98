package movingintervals.generators.intervals;

import movingintervals.algorithms.Arrangement;
import movingintervals.algorithms.BruteForce;
import movingintervals.algorithms.EqualLengths;

/** Torty and Shields is J-Pack. */
public final class TortySolver extends EqualIntervalsSolver {
  @Override
  Arrangement arrange(Instance instance) {
    return EqualLengths.jPack(instance.starts, instance.length, instance.target);
  }

  @Override
  int search(Instance instance) {
    return BruteForce.jPack(instance.starts, instance.length, instance.target);
  }
}

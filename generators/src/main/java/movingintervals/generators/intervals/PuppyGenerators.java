package movingintervals.generators.intervals;

import movingintervals.families.common.EqualIntervalsGenerators;
import movingintervals.families.puppy.PuppyFamilies;

/** The families of Blue Puppy and UFOs. */
public final class PuppyGenerators extends ForwardingGenerators {
  public PuppyGenerators() {
    super(new EqualIntervalsGenerators(PuppyFamilies.byName()));
  }
}

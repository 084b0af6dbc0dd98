package movingintervals.generators.intervals;

import movingintervals.families.puppy.PuppyFamilies;

/** The families of Blue Puppy and UFOs. */
public final class PuppyGenerators extends EqualIntervalsGenerators {
  public PuppyGenerators() {
    super(PuppyFamilies.byName());
  }
}

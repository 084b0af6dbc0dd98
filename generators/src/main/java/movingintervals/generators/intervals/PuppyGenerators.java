package movingintervals.generators.intervals;

import java.util.Map;
import movingintervals.families.common.EqualIntervalsGenerators;
import movingintervals.families.puppy.PuppyFamilies;
import movingintervals.generators.Family;

/** The families of Blue Puppy and UFOs. */
public final class PuppyGenerators extends EqualIntervalsGenerators {
  @Override
  public Map<String, Family> families() {
    return PuppyFamilies.byName();
  }
}

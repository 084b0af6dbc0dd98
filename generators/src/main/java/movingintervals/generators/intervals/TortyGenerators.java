package movingintervals.generators.intervals;

import java.util.Map;
import movingintervals.families.common.EqualIntervalsGenerators;
import movingintervals.families.torty.TortyFamilies;
import movingintervals.generators.Family;

/** The families of Torty and Shields. */
public final class TortyGenerators extends EqualIntervalsGenerators {
  @Override
  public Map<String, Family> families() {
    return TortyFamilies.byName();
  }
}

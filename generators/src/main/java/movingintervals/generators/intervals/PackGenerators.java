package movingintervals.generators.intervals;

import java.util.Map;
import movingintervals.families.common.EqualIntervalsGenerators;
import movingintervals.families.pack.PackFamilies;
import movingintervals.generators.Family;

/** The families of Ferries at the Quay. */
public final class PackGenerators extends EqualIntervalsGenerators {
  @Override
  public Map<String, Family> families() {
    return PackFamilies.byName();
  }
}

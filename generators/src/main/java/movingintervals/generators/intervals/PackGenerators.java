package movingintervals.generators.intervals;

import movingintervals.families.common.EqualIntervalsGenerators;
import movingintervals.families.pack.PackFamilies;

/** The families of Ferries at the Quay. */
public final class PackGenerators extends ForwardingGenerators {
  public PackGenerators() {
    super(new EqualIntervalsGenerators(PackFamilies.byName()));
  }
}

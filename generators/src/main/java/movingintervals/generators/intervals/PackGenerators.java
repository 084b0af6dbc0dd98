package movingintervals.generators.intervals;

import movingintervals.families.pack.PackFamilies;

/** The families of Ferries at the Quay. */
public final class PackGenerators extends EqualIntervalsGenerators {
  public PackGenerators() {
    super(PackFamilies.byName());
  }
}

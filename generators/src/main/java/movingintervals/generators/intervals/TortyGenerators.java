package movingintervals.generators.intervals;

import movingintervals.families.torty.TortyFamilies;

/** The families of Torty and Shields. */
public final class TortyGenerators extends EqualIntervalsGenerators {
  public TortyGenerators() {
    super(TortyFamilies.byName());
  }
}

package movingintervals.generators.intervals;

import movingintervals.families.common.EqualIntervalsGenerators;
import movingintervals.families.torty.TortyFamilies;

/** The families of Torty and Shields. */
public final class TortyGenerators extends ForwardingGenerators {
  public TortyGenerators() {
    super(new EqualIntervalsGenerators(TortyFamilies.byName()));
  }
}

package movingintervals.generators.intervals;

import movingintervals.families.tile.SlabGenerators;

/** The families of The Garden Path. */
public final class TileGenerators extends ForwardingGenerators {
  public TileGenerators() {
    super(new SlabGenerators());
  }
}

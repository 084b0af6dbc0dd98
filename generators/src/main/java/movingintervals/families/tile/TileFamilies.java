package movingintervals.families.tile;

import java.util.Map;
import movingintervals.generators.Family;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;

/** The families of The Garden Path. */
public final class TileFamilies {
  private TileFamilies() {}

  public static Map<String, Family> byName() {
    return Map.of(
        "uniform",
        TileFamilies::uniform,
        "path",
        DisplacedSlabs::generate,
        "trades",
        SlabExchanges::generate,
        "right-trades",
        SlabExchanges::fromTheRight,
        "middle-trades",
        SlabExchanges::inTheMiddle,
        "equal-sums",
        SlabExchanges::ofEqualSums,
        "bin-packing",
        BinPackingInputs::generate,
        "band",
        FullCapacities::band,
        "piles",
        FullCapacities::piles,
        "powers",
        FullCapacities::powers);
  }

  /** Every slab lies anywhere near the path. */
  private static Generated uniform(Parameters p) {
    SlabLayout layout = new SlabLayout(p, p.count("n", 1, Long.MAX_VALUE));
    long[] lengths = SlabLayout.lengths(p);
    layout.fillWith(lengths);
    for (int slab = 0; slab < layout.n; slab++) {
      layout.put(slab, p.random().between(-1, layout.end()));
    }
    return layout.finish(false);
  }
}

package movingintervals.families.torty;

import java.util.Map;
import movingintervals.families.common.Layout;
import movingintervals.families.common.SharedFamilies;
import movingintervals.generators.Family;
import movingintervals.generators.Parameters;

/** The families of Torty and Shields. */
public final class TortyFamilies {
  private TortyFamilies() {}

  public static Map<String, Family> byName() {
    return SharedFamilies.with(
        TortyFamilies::frame,
        Map.of(
            "planted",
            PlantedBlock::generate,
            "decoys",
            MisleadingRemainders::generate,
            "near-wall",
            FlawedBlocks::generate,
            "haystack",
            SparseBlocks::withinARemainder,
            "giant",
            SparseBlocks::amongRemainders,
            "hopeless",
            SpecialCases::hopeless,
            "aliases",
            SpecialCases::aliases,
            "ramp",
            SpecialCases::ramp,
            "comb",
            SpecialCases::comb,
            "powers",
            HalvedBlocks::generate));
  }

  /** Chooses n, l and "free", which is b - n * l: how far the finished block can slide. */
  private static Layout frame(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 1, maxTarget);
    long length = p.number("l", 1, maxTarget / n);
    return new Layout(p, n, length, n * length + p.number("free", 0, maxTarget - n * length));
  }
}

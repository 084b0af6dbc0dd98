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
        Map.ofEntries(
            Map.entry("planted", PlantedBlock::generate),
            Map.entry("decoys", MisleadingRemainders::generate),
            Map.entry("near-wall", FlawedBlocks::generate),
            Map.entry("haystack", SparseBlocks::withinARemainder),
            Map.entry("giant", SparseBlocks::amongRemainders),
            Map.entry("hopeless", SpecialCases::hopeless),
            Map.entry("aliases", SpecialCases::aliases),
            Map.entry("dip", SpecialCases::dip),
            Map.entry("ramp", SpecialCases::ramp),
            Map.entry("comb", SpecialCases::comb),
            Map.entry("powers", HalvedBlocks::generate),
            Map.entry("carries", HalvedBlocks::carries),
            Map.entry("wraps", WrappingKeys::generate)));
  }

  /** Chooses n, l and "free", which is b - n * l: how far the finished block can slide. */
  private static Layout frame(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 1, maxTarget);
    long length = p.number("l", 1, maxTarget / n);
    return new Layout(p, n, length, n * length + p.number("free", 0, maxTarget - n * length));
  }
}

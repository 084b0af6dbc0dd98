package movingintervals.generators.intervals;

import java.util.Map;
import movingintervals.generators.Family;
import movingintervals.generators.Parameters;

/** The families of Torty and Shields. */
public final class TortyGenerators extends EqualIntervalsGenerators {
  @Override
  public Map<String, Family> families() {
    return Scatter.families(
        TortyGenerators::frame,
        Map.of(
            "planted", PlantedBlock::generate,
            "decoys", Decoys::generate,
            "near-wall", NearWalls::generate,
            "haystack", Haystacks::withinARemainder,
            "giant", Haystacks::amongRemainders,
            "hopeless", TortyTraps::hopeless,
            "aliases", TortyTraps::aliases,
            "ramp", TortyTraps::ramp,
            "comb", TortyTraps::comb));
  }

  /** Chooses n, l and "free", which is b - n * l: how far the finished block can slide. */
  private static Layout frame(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 1, maxTarget);
    long length = p.number("l", 1, maxTarget / n);
    return new Layout(p, n, length, n * length + p.number("free", 0, maxTarget - n * length));
  }
}

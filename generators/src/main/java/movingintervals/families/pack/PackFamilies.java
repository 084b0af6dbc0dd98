package movingintervals.families.pack;

import java.util.Map;
import movingintervals.families.common.Layout;
import movingintervals.families.common.SharedFamilies;
import movingintervals.generators.Family;
import movingintervals.generators.Parameters;

/** The families of Ferries at the Quay. */
public final class PackFamilies {
  private PackFamilies() {}

  public static Map<String, Family> byName() {
    return SharedFamilies.with(
        PackFamilies::frame,
        Map.of(
            "berths",
            PackingsWithHoles::generate,
            "runs",
            DisjointRows::runs,
            "pattern",
            DisjointRows::pattern,
            "ties",
            TiedRuns::generate,
            "powers",
            DisjointRows::powers,
            "chords",
            DisjointRows::chords));
  }

  /** Chooses n, "spare", which is floor(b / l) - n, then l, then "tail", which is b mod l. */
  private static Layout frame(Parameters p) {
    long maxTarget = Layout.maxTarget(p);
    int n = p.count("n", 1, maxTarget);
    long slots = n + p.number("spare", 0, maxTarget - n);
    long length = p.number("l", 1, maxTarget / slots);
    return new Layout(
        p,
        n,
        length,
        slots * length + p.number("tail", 0, Math.min(length - 1, maxTarget - slots * length)));
  }
}

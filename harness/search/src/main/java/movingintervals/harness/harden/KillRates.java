package movingintervals.harness.harden;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import movingintervals.harness.mutate.MutatedSolution;
import movingintervals.harness.search.Case;

/** How often inputs kill each hole. Thread-safe. */
final class KillRates {
  /**
   * A hole that is killed this often tells the most: an easy one or a freak sets few inputs apart.
   */
  private static final double TELLING_RATE = 0.05;

  private static final int RUNS_REMEMBERED = 20;

  private static final class Tally {
    private int tries;
    private int kills;
  }

  /** How dear a run on a small input has been of late, for the mutants of each solution. */
  private final Map<Optional<MutatedSolution>, Double> logNanos = new HashMap<>();

  private final Map<PossibleHole, Tally> tallies = new LinkedHashMap<>();

  /** The earlier in the list are tried first. */
  KillRates(List<PossibleHole> holes) {
    holes.forEach(hole -> tallies.put(hole, new Tally()));
  }

  synchronized void note(PossibleHole hole, boolean killed) {
    Tally tally = Objects.requireNonNull(tallies.get(hole));
    tally.tries++;
    tally.kills += killed ? 1 : 0;
  }

  synchronized void noteTime(PossibleHole hole, Case given, long took) {
    if (!given.isLarge()) {
      logNanos.merge(
          hole.suspect().original(),
          Math.log1p((double) took),
          (old, now) -> old + (now - old) / RUNS_REMEMBERED);
    }
  }

  /**
   * Those worth a run on this input. What took a large input to kill is not tried on a small one.
   */
  synchronized List<PossibleHole> mostTelling(Case given, int count) {
    return tallies.keySet().stream()
        .filter(hole -> given.isLarge() || !hole.killer().isLarge())
        .sorted(
            Comparator.comparingDouble(
                hole ->
                    Math.abs(Math.log(rateOf(hole) / TELLING_RATE))
                        + logNanos.getOrDefault(hole.suspect().original(), 0.0)))
        .limit(count)
        .toList();
  }

  /** What a kill of it says for an input. */
  synchronized double worthOf(PossibleHole hole) {
    return 1 / Math.sqrt(rateOf(hole));
  }

  /** One that has not been tried counts as telling. */
  private double rateOf(PossibleHole hole) {
    Tally tally = Objects.requireNonNull(tallies.get(hole));
    return (tally.kills + 1) / (tally.tries + 1 / TELLING_RATE);
  }
}

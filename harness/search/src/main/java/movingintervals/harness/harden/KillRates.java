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

/** Estimates, for each hole, how often an input kills its program. Thread-safe. */
final class KillRates {
  /**
   * The kill rate at which a hole is most useful for comparing inputs. A program that almost every
   * input kills, or almost none, tells few inputs apart.
   */
  private static final double IDEAL_RATE = 0.05;

  private static final int RUNS_REMEMBERED = 20;

  private static final class Tally {
    private int tries;
    private int kills;
  }

  /**
   * For the mutants of each solution, a moving average of the logarithm of the time that a run on a
   * small input takes.
   */
  private final Map<Optional<MutatedSolution>, Double> logNanos = new HashMap<>();

  private final Map<PossibleHole, Tally> tallies = new LinkedHashMap<>();

  /** Among holes that are equally useful, the earlier in the list are tried first. */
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
   * Returns the holes that are most useful to run on this input: their kill rate is near the ideal,
   * and their runs are fast. A hole that was found with a large input is not tried on a small one.
   */
  synchronized List<PossibleHole> mostInformative(Case given, int count) {
    return tallies.keySet().stream()
        .filter(hole -> given.isLarge() || !hole.killer().isLarge())
        .sorted(
            Comparator.comparingDouble(
                hole ->
                    Math.abs(Math.log(rateOf(hole) / IDEAL_RATE))
                        + logNanos.getOrDefault(hole.suspect().original(), 0.0)))
        .limit(count)
        .toList();
  }

  /** Returns the score that an input gets for this kill. A rarer kill scores more. */
  synchronized double scoreOf(PossibleHole hole) {
    return 1 / Math.sqrt(rateOf(hole));
  }

  /** Returns the estimated kill rate. A hole that has not been tried starts at the ideal rate. */
  private double rateOf(PossibleHole hole) {
    Tally tally = Objects.requireNonNull(tallies.get(hole));
    return (tally.kills + 1) / (tally.tries + 1 / IDEAL_RATE);
  }
}

package movingintervals.harness.harden;

import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Failure;

/** A suspect that passes the tests, with a valid input that it fails in a measured run. */
public record Hole(Suspect suspect, Case killer, Verdict verdict) {
  Hole(Suspect suspect, Failure failure) {
    this(suspect, failure.failing(), failure.result().verdict());
  }

  PossibleHole asPossibleHole() {
    return new PossibleHole(suspect, killer, verdict == Verdict.TLE);
  }
}

package movingintervals.harness.harden;

import movingintervals.harness.fastpath.Case;
import movingintervals.harness.problem.Verdict;

/** A suspect that passes the tests, with a valid input that it fails. */
public record Hole(Suspect suspect, Case killer, Verdict verdict) {
  /** Each look at such a one costs a whole time-out. */
  boolean isDear() {
    return verdict == Verdict.TLE;
  }
}

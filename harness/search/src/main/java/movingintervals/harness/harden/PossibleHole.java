package movingintervals.harness.harden;

import movingintervals.harness.judge.FastResult;
import movingintervals.harness.search.Case;

/**
 * A suspect that passes the tests, with a valid input that it seems to fail. It becomes a {@link
 * Hole} when the judge confirms the failure.
 *
 * @param timedOut whether the failure is a time-out, which makes every further run slow
 */
record PossibleHole(Suspect suspect, Case killer, boolean timedOut) {
  FastResult seen() {
    return new FastResult(
        timedOut ? FastResult.Symptom.TIME_OUT : FastResult.Symptom.WRONG_ANSWER, 0);
  }
}

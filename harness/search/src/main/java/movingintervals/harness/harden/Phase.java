package movingintervals.harness.harden;

import movingintervals.harness.support.TimeBudget;

/**
 * How {@code harden} spends its time. Each phase gets a share of what is left of its budget when it
 * begins.
 */
enum Phase {
  /** Judging the submissions that are filed as wrong, to find those that pass. */
  JUDGE_SUBMISSIONS(0.2),
  /** The suspects that people wrote matter most, and most of them fail one of the first cases. */
  SEARCH_SUSPECTS(0.15),
  /** Making mutants, and running them on the quick tests. */
  PREPARE_MUTANTS(0.3),
  /** The part of that in which a compiler may be started. */
  COMPILE_MUTANTS(0.6),
  /** The search runs at least this long. The rest is for choosing tests, if many holes need it. */
  LEAST_SEARCH(0.45),
  /** The search runs no longer, even if it finds nothing. */
  MOST_SEARCH(0.98),
  /** Choosing tests for a few holes. The rest is for confirming them. */
  CHOOSE_TESTS(0.4),
  /**
   * Where the tests are weak, choosing gets all that confirming does not need, within these two.
   */
  LEAST_CHOICE(0.3),
  MOST_CHOICE(0.85),
  /** The part of that in which inputs are improved. */
  IMPROVE_INPUTS(0.85),
  /**
   * While tests are picked: drawing from generators, and then trying their calls under other seeds.
   */
  SAMPLE_GENERATORS(0.2),
  TRY_GENERATOR_CALLS(0.5);

  private final double share;

  Phase(double share) {
    this.share = share;
  }

  TimeBudget of(TimeBudget whole) {
    return whole.share(share);
  }
}

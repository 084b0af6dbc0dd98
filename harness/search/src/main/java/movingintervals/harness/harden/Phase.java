package movingintervals.harness.harden;

import movingintervals.harness.support.TimeBudget;

/**
 * How {@code harden} divides its time. Each phase gets a share of the time that is left when the
 * phase begins.
 */
enum Phase {
  /** Judging the submissions that are declared wrong, to find those that pass. */
  JUDGE_SUBMISSIONS(0.2),
  /**
   * A first search for the submitted suspects alone. They matter most, and most of them fail one of
   * the first cases.
   */
  SEARCH_SUSPECTS(0.15),
  /** Making mutants, and running them on the quick tests. */
  PREPARE_MUTANTS(0.3),
  /** The part of {@link #PREPARE_MUTANTS} in which a compiler may be started. */
  COMPILE_MUTANTS(0.6),
  /** The search runs at least this long. The rest is for choosing tests, if many holes need it. */
  LEAST_SEARCH(0.45),
  /** The search ends after this share, even if it has found nothing. */
  MOST_SEARCH(0.98),
  /** Choosing tests for a few holes. The rest is for confirming them. */
  CHOOSE_TESTS(0.4),
  /**
   * If the tests are weak, choosing gets all the time that confirming does not need, but at least
   * this share and at most {@link #MOST_CHOICE}.
   */
  LEAST_CHOICE(0.3),
  MOST_CHOICE(0.85),
  /** The part of the time for choosing in which {@link InputImprover} runs. */
  IMPROVE_INPUTS(0.85),
  /**
   * Drawing cases from generators while tests are picked. The next phase tries their calls under
   * other seeds.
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

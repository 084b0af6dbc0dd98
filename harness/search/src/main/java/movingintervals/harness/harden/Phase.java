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
   * Choosing and confirming the tests of a plan, for a thin set. Only slow solutions need that
   * much.
   */
  PLAN(0.8),
  /** The same, if submitted suspects wait for their search. */
  PLAN_BEFORE_SUSPECTS(0.4),
  /** The part of the plan's time for growing inputs that no shape gives. */
  GROW(0.45),

  /** The start of the plan, in which shapes are tried on small inputs. */
  TRY_SHAPES(0.14),
  /** The part of what is left of the plan's time for shapes that replace refused ones. */
  REPLACE_SHAPES(0.3),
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
  /** A thin set needs time for its last tests. */
  MOST_SEARCH_IF_THIN(0.8),
  /** Choosing and confirming the tests for the holes. */
  CLOSE_HOLES(0.95),
  /** The part of {@link #CLOSE_HOLES} for choosing. */
  CHOOSE_TESTS(0.5),
  /** The part of {@link #CHOOSE_TESTS} for seeing which holes the planned tests close. */
  TRY_PLANNED_TESTS(0.6),
  /**
   * Drawing cases from generators while tests are picked. The next phase tries their calls under
   * other seeds.
   */
  SAMPLE_GENERATORS(0.2),
  TRY_GENERATOR_CALLS(0.5),
  /** Filling a thin set. The rest is for tracing the new tests. */
  FILL(0.7);

  private final double share;

  Phase(double share) {
    this.share = share;
  }

  TimeBudget of(TimeBudget whole) {
    return whole.share(share);
  }
}

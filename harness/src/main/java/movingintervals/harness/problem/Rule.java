package movingintervals.harness.problem;

/** What a format may ask of a problem before it is ready, and what the tool may assume of it. */
public enum Rule {
  /**
   * Our own standards hold: margins, distinct tests, and a validator and a checker that withstand
   * junk. Another format's problem that falls short of them draws a warning at most.
   */
  HOUSE_STANDARDS,
  /** The output limit rises with the size of a test's answer. Otherwise the package fixes it. */
  OUTPUT_LIMIT_FOLLOWS_ANSWERS,

  /** The digests of the tests are recorded. Without this, they are compared only if they are. */
  RECORDS_DIGESTS,
  /** It ships with the tool, so its Java submissions may be compiled without limits. */
  IS_TRUSTED
}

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

  /** The output limit counts stderr and written files too. */
  OUTPUT_LIMIT_COUNTS_ALL,

  /** A solution can read files, but write none. */
  NO_FILE_WRITING,

  /** A solution and its checker find the submitted files in their working folders. */
  SUBMITTED_FILES_ARE_SHOWN,

  /** A submission that misses a margin of {@link Timing} fails. Otherwise it draws a warning. */
  TIME_MARGINS_BIND,

  /** Its judges give a submission no score unless the graders accept it. */
  ONLY_ACCEPTED_SCORES_COUNT,

  /** A partial solution that gets the full score fails. Otherwise it draws a warning. */
  PARTIAL_SCORES_LESS,

  /** The digests of the tests are recorded. Without this, they are compared only if they are. */
  RECORDS_DIGESTS,
  /** It ships with the tool, so its Java submissions may be compiled without limits. */
  IS_TRUSTED
}

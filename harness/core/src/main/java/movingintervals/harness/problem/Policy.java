package movingintervals.harness.problem;

/** What a format may ask of a problem before it is ready, and what the tool may assume of it. */
public enum Policy {
  /**
   * A weak validator, checker or generator, or a bound that no test reaches, is a failure.
   * Otherwise it is a warning.
   */
  STRICT_CHECKS,
  /** No two tests have the same input. */
  DISTINCT_TESTS,
  /**
   * The reference solution must use at most half of each limit. A slow submission must take at
   * least twice the time limit.
   */
  DOUBLE_MARGINS,
  /** Judging a submission stops once it has the failure that is expected of it. */
  FIRST_FAILURE_DECIDES,
  /**
   * The seed and the problem's name decide the generated tests. Otherwise the package fixes them.
   */
  SEEDED_TESTS,
  /**
   * An invalid input from a generator or from the plan is an error. Otherwise a search leaves it
   * out.
   */
  TRUSTED_GENERATORS,
  /** The jury's program writes the answers, and an answer file is only compared with them. */
  REFERENCE_WRITES_ANSWERS,
  /**
   * The statement and the editorial are statement.md and editorial.md, and the tool adds the
   * samples.
   */
  MARKDOWN_STATEMENT,
  /** The package may record the digests of its tests. */
  MAY_RECORD_DIGESTS,
  /**
   * The report asks git whether files have changed. Git may then run programs that the repository's
   * configuration names.
   */
  SHOWS_GIT_STATUS,
  /** The output limit rises with the size of a test's answer. Otherwise the package fixes it. */
  OUTPUT_LIMIT_FOLLOWS_ANSWERS,

  /** The output limit counts stderr and written files too. */
  OUTPUT_LIMIT_COUNTS_ALL,

  /** A solution can read files, but write none. */
  NO_FILE_WRITING,

  /** A solution and its checker find the submitted files in their working folders. */
  SUBMITTED_FILES_ARE_SHOWN,

  /** A submission that misses a margin of {@link Timing} fails. Otherwise it gets a warning. */
  TIME_MARGINS_BIND,

  /** The format's judges give a submission no score unless the graders accept it. */
  ONLY_ACCEPTED_SCORES_COUNT,

  /** A partial solution that gets the full score fails. Otherwise it gets a warning. */
  PARTIAL_SCORES_LESS,

  /**
   * The package must record the digests of its tests. Otherwise they are compared only if it has
   * recorded them.
   */
  RECORDS_DIGESTS,
  /** The problem ships with the tool, so its Java submissions may be compiled without limits. */
  IS_TRUSTED
}

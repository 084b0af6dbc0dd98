package movingintervals.harness.problem;

/**
 * The kind of a jury solution, as tables show it. Its {@link Demand}s say what that means in its
 * format.
 */
public enum Expected {
  AC,
  /** Some of the points. */
  PARTIAL,
  WA,
  TLE,
  MLE,
  RTE,
  /** Any failure. */
  REJECTED,
  /** Whatever its demands allow, if it has any. */
  OTHER
}

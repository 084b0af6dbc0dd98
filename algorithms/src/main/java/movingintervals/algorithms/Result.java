package movingintervals.algorithms;

/** What an {@link Arranger} finds: an {@link Arrangement}, or the reason why it has none. */
public sealed interface Result permits Arrangement, Result.Impossible, Result.Refused {
  /**
   * Returns the arrangement.
   *
   * @throws IllegalStateException with the reason, if there is none
   */
  Arrangement orElseThrow();

  /** No arrangement reaches the goal, or none does within the allowed moves. */
  record Impossible(String reason) implements Result {
    @Override
    public Arrangement orElseThrow() {
      throw new IllegalStateException(reason);
    }
  }

  /**
   * An arrangement may exist, but finding the best would exceed the budget.
   *
   * @param atLeast every arrangement is known to move at least so many intervals
   */
  record Refused(String reason, int atLeast) implements Result {
    @Override
    public Arrangement orElseThrow() {
      throw new IllegalStateException(reason);
    }
  }
}

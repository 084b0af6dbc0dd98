package movingintervals.algorithms;

import java.util.Locale;

/**
 * The algorithms. All give the same number of moves, though not always the same moves. Of n
 * intervals σ stay and τ move, and d is how many lengths they and the target differ by.
 */
public enum Method {
  /** The fastest of the others that suits the goal and the intervals. */
  FASTEST,
  /** The four joining goals with one length: a window on each remainder. O(n log n). */
  WINDOW,
  /** Pack and Cover with one length: the paper's table. O(n log n + n·min(σ, τ)). */
  TABLE,
  /** Cover with one length: a pass for each spare interval. O(d·n log n). */
  LAYERS,
  /** Pack and Cover with one length: a search for the penalty of a drop. O(n log² n). */
  PENALTY,
  /** Cover with one length: that search, with a bitset for a tree. O(n log n · log₆₄ n). */
  BITSET,
  /** Every goal with any lengths. Exponential in τ and in the number of distinct lengths. */
  MIXED;

  boolean suits(Goal goal, boolean oneLength) {
    return switch (this) {
      case FASTEST, MIXED -> true;
      case WINDOW -> oneLength && goal.joins();
      case TABLE, PENALTY -> oneLength && !goal.joins();
      case LAYERS, BITSET -> oneLength && goal == Goal.COVER;
    };
  }

  static Method fastest(Goal goal, boolean oneLength) {
    if (!oneLength) {
      return MIXED;
    }
    return goal.joins() ? WINDOW : goal == Goal.COVER ? BITSET : PENALTY;
  }

  /** Returns the name in lower case. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}

package movingintervals.algorithms;

/**
 * Fewest moves for n intervals [x, x + length) and the target [0, target). A move may go any
 * distance. The methods follow "Moving intervals for packing and covering" by Rain Jiang, Kai Jiang
 * and Minghui Jiang. No method changes its arguments.
 */
public final class EqualLengths {
  private EqualLengths() {}

  /**
   * Joins the intervals into one block, without gap or overlap, inside the target. O(n log n).
   *
   * @throws IllegalArgumentException if the block is longer than the target
   */
  public static Arrangement jPack(long[] starts, long length, long target) {
    Preconditions.requirePackable(starts.length, length, target);
    return new Arrangement(starts, JoinedPack.positions(starts, length, target));
  }

  /**
   * Makes the union of the intervals contain the target. O(n log² n).
   *
   * @throws IllegalArgumentException if the intervals together are shorter than the target
   */
  public static Arrangement cover(long[] starts, long length, long target) {
    Preconditions.requireCoverable(starts.length, length, target);
    return new Arrangement(starts, Cover.positions(starts, length, target));
  }
}

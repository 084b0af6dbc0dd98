package movingintervals.algorithms;

/** Argument checks shared by the fast methods and the brute forces. */
final class Preconditions {
  /** Leaves room to add a few lengths to any coordinate near the target. */
  private static final long MAX_SIZE = Long.MAX_VALUE / 4;

  private Preconditions() {}

  static void requirePackable(int count, long length, long target) {
    requireSizes(length, target);
    if (count > target / length) {
      throw new IllegalArgumentException(
          count + " intervals of length " + length + " do not fit in a target of length " + target);
    }
  }

  static void requireCoverable(int count, long length, long target) {
    requireSizes(length, target);
    if (count < (target + length - 1) / length) {
      throw new IllegalArgumentException(
          count + " intervals of length " + length + " cannot cover a target of length " + target);
    }
  }

  private static void requireSizes(long length, long target) {
    if (length < 1 || target < 1 || length > MAX_SIZE || target > MAX_SIZE) {
      throw new IllegalArgumentException(
          "length " + length + " and target " + target + " must be between 1 and " + MAX_SIZE);
    }
  }
}

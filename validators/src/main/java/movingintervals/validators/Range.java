package movingintervals.validators;

/** The integers from {@code min} to {@code max}, both included. */
public record Range(long min, long max) {
  public Range {
    if (min > max) {
      throw new IllegalArgumentException("the minimum " + min + " is above the maximum " + max);
    }
  }
}

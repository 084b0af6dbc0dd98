package movingintervals.algorithms;

/** The points from {@code start} up to, but not including, {@code end}. */
public record Interval(long start, long end) {
  /** No coordinate may be further from zero, which keeps every sum in the library within a long. */
  public static final long MAX_COORDINATE = 2_000_000_000_000_000_000L;

  /**
   * Checks the ends.
   *
   * @throws IllegalArgumentException if the interval is empty or passes {@link #MAX_COORDINATE}
   */
  public Interval {
    requireValid(start, end);
  }

  /** Returns {@code end - start}. */
  public long length() {
    return end - start;
  }

  static void requireValid(long start, long end) {
    if (start >= end) {
      throw new IllegalArgumentException(
          "[" + start + ", " + end + ") does not end after it starts");
    }
    if (start < -MAX_COORDINATE || end > MAX_COORDINATE) {
      throw new IllegalArgumentException(
          "[" + start + ", " + end + ") reaches further from zero than " + MAX_COORDINATE);
    }
  }
}

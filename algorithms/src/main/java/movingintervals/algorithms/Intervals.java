package movingintervals.algorithms;

import java.util.Arrays;

/** An immutable list of intervals. They may overlap, nest and repeat, in any order. */
public final class Intervals {
  /** Stands for every total that is more than any target's length. */
  static final long HUGE = 2 * Interval.MAX_COORDINATE + 1;

  final long[] starts;
  private final long[] ends;

  private Intervals(long[] starts, long[] ends) {
    if (starts.length != ends.length) {
      throw new IllegalArgumentException(
          starts.length + " starts do not go with " + ends.length + " ends");
    }
    for (int i = 0; i < starts.length; i++) {
      Interval.requireValid(starts[i], ends[i]);
    }
    this.starts = starts;
    this.ends = ends;
  }

  /**
   * Returns the intervals [starts[i], ends[i]).
   *
   * @throws IllegalArgumentException if one is not a valid {@link Interval}
   */
  public static Intervals of(long[] starts, long[] ends) {
    return new Intervals(starts.clone(), ends.clone());
  }

  /**
   * Returns the intervals [x, x + length) for each start x.
   *
   * @throws IllegalArgumentException if one is not a valid {@link Interval}
   */
  public static Intervals ofLength(long length, long... starts) {
    // An end that wraps round is caught as well: it or its start is then out of range.
    return new Intervals(starts.clone(), Arrays.stream(starts).map(x -> x + length).toArray());
  }

  /** Returns how many there are. */
  public int size() {
    return starts.length;
  }

  /** Returns the left end of an interval, counted from 0. */
  public long start(int index) {
    return starts[index];
  }

  /** Returns the right end of an interval, counted from 0. */
  public long end(int index) {
    return ends[index];
  }

  /** Returns the length of an interval, counted from 0. */
  public long length(int index) {
    return ends[index] - starts[index];
  }

  /** The sum of the lengths, or {@link #HUGE} if it is more. */
  long totalLength() {
    long total = 0;
    for (int i = 0; i < size(); i++) {
      total = Math.min(HUGE, total + length(i));
    }
    return total;
  }

  boolean haveOneLength() {
    for (int i = 1; i < size(); i++) {
      if (length(i) != length(0)) {
        return false;
      }
    }
    return true;
  }
}

package movingintervals.families.common;

import java.util.HashMap;
import java.util.Map;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;

/** Makes the bounds of a smaller scale. */
public final class Narrowing {
  private Narrowing() {}

  /** The bounds with one of them cut down to a range, as far as the two overlap. */
  public static Bounds of(Bounds bounds, String name, long min, long max) {
    Range old = bounds.of(name);
    long low = Math.max(old.min(), Math.min(old.max(), min));
    Map<String, Range> ranges = new HashMap<>(bounds.ranges());
    ranges.put(name, new Range(low, Math.max(low, Math.min(old.max(), max))));
    return new Bounds(ranges);
  }
}

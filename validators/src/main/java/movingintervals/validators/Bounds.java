package movingintervals.validators;

import java.util.Map;
import java.util.TreeSet;

/** The range of each named quantity of an input, as a problem's manifest gives them. */
public record Bounds(Map<String, Range> ranges) {
  public Bounds {
    ranges = Map.copyOf(ranges);
  }

  /** Returns the range of the quantity with this name, which must have one. */
  public Range of(String name) {
    Range range = ranges.get(name);
    if (range == null) {
      throw new IllegalArgumentException(
          "no bound is named '" + name + "'; there are " + new TreeSet<>(ranges.keySet()));
    }
    return range;
  }
}

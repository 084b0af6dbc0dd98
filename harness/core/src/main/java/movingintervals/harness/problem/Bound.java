package movingintervals.harness.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import movingintervals.harness.support.Yaml;

/** The least and the greatest value of a quantity. */
public record Bound(BigDecimal min, BigDecimal max) {
  /** How statements, programs and generator calls refer to one end, as in {{n.max}}. */
  public static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\s*(\\w+)\\.(min|max)\\s*}}");

  private static final int STEP_DIGITS = 9;

  /** One of the two ends of a bound. */
  public enum End {
    MIN,
    MAX
  }

  public Bound {
    min = min.stripTrailingZeros();
    max = max.stripTrailingZeros();
  }

  /** Reads a mapping from names to [minimum, maximum]. */
  public static SortedMap<String, Bound> allIn(Yaml given) {
    SortedMap<String, Bound> bounds = new TreeMap<>();
    given
        .entries()
        .forEach(
            (name, value) -> {
              List<Yaml> ends = value.items();
              if (ends.size() != 2) {
                throw value.fault("a bound is [minimum, maximum]");
              }
              Bound bound = new Bound(ends.get(0).decimal(), ends.get(1).decimal());
              if (bound.min().compareTo(bound.max()) > 0) {
                throw ends.get(1)
                    .fault(
                        "expected "
                            + (bound.isWhole() ? "an integer" : "a number")
                            + " from "
                            + bound.min().toPlainString()
                            + " on, found '"
                            + ends.get(1).text()
                            + "'");
              }
              bounds.put(name, bound);
            });
    return bounds;
  }

  /** Reads one number, or a list of the least and the greatest. */
  public static Bound ofOneOrTwo(Yaml given) {
    List<BigDecimal> ends = given.oneOrMany().stream().map(Yaml::decimal).toList();
    if (ends.isEmpty() || ends.size() > 2 || ends.get(0).compareTo(ends.get(ends.size() - 1)) > 0) {
      throw given.fault("expected a number, or [least, greatest]");
    }
    return new Bound(ends.get(0), ends.get(ends.size() - 1));
  }

  /** Replaces the placeholders of these bounds, and leaves all other text unchanged. */
  public static String fillIn(String text, Map<String, Bound> bounds) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            used -> {
              Bound bound = bounds.get(used.group(1));
              return bound == null
                  ? "$0"
                  : (used.group(2).equals("min") ? bound.min : bound.max).toPlainString();
            });
  }

  public BigDecimal at(End end) {
    return end == End.MIN ? min : max;
  }

  /** The name of the extreme that a test reaches with this value, such as "n = 1". */
  public String extreme(String name, End end) {
    return name + " = " + at(end).toPlainString();
  }

  public boolean isWhole() {
    return min.scale() <= 0 && max.scale() <= 0;
  }

  public boolean fitsInALong() {
    return isWhole()
        && min.toBigInteger().bitLength() < Long.SIZE
        && max.toBigInteger().bitLength() < Long.SIZE;
  }

  /**
   * Returns the bound without the value at one end. Integer ends stay integers, because a program
   * may need an integer there.
   */
  public Bound without(End end) {
    return isWhole() ? narrowed(end, BigDecimal.ONE) : withoutOnly(end);
  }

  /**
   * Returns the bound with one end moved inwards by about a billionth of its value, so that it
   * excludes little more than that end.
   */
  public Bound withoutOnly(End end) {
    return narrowed(
        end,
        (at(end).signum() == 0 ? max.subtract(min).min(BigDecimal.ONE) : at(end).abs())
            .movePointLeft(STEP_DIGITS));
  }

  private Bound narrowed(End end, BigDecimal step) {
    return end == End.MIN ? new Bound(min.add(step), max) : new Bound(min, max.subtract(step));
  }
}

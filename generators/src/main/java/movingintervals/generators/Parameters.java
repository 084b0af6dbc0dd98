package movingintervals.generators;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;

/**
 * What a family is asked for. The family names each parameter with the values that it can honour; a
 * parameter without an argument is drawn at random from those. So one family serves both a test
 * plan, which fixes what matters, and a search, which fixes nothing.
 */
public final class Parameters {
  private static final Pattern TERM =
      Pattern.compile("(-?\\d{1,18})|min(?:\\+(\\d{1,18}))?|max(?:-(\\d{1,18}))?");

  private final Map<String, String> given;
  private final Bounds bounds;
  private final SeededRandom random;
  private final Map<String, String> chosen = new LinkedHashMap<>();

  public Parameters(Map<String, String> given, Bounds bounds, SeededRandom random) {
    this.given = given;
    this.bounds = bounds;
    this.random = random;
  }

  public SeededRandom random() {
    return random;
  }

  public Bounds bounds() {
    return bounds;
  }

  /** Returns the value of every parameter that the family has asked for, in order. */
  public Map<String, String> chosen() {
    return Collections.unmodifiableMap(chosen);
  }

  /**
   * Returns a number in the range, and within the problem's bound of the same name if there is one.
   * An argument is a term (an integer, min, max, min+K or max-K), or A..B to draw between two.
   */
  public long number(String name, long min, long max) {
    Range bound = bounds.ranges().get(name);
    long low = bound == null ? min : Math.max(min, bound.min());
    long high = bound == null ? max : Math.min(max, bound.max());
    if (low > high) {
      throw new UnsuitableArguments("no value of '" + name + "' goes with " + chosen);
    }
    String text = given.get(name);
    long value = text == null ? random.varied(low, high) : draw(name, text, new Range(low, high));
    chosen.put(name, Long.toString(value));
    return value;
  }

  /** As {@link #number}, for a size of something held in memory. */
  public int count(String name, long min, long max) {
    return (int) number(name, min, Math.min(max, Integer.MAX_VALUE));
  }

  /** Returns a constant, which an argument spells in lower case with hyphens. */
  public <E extends Enum<E>> E choice(String name, Class<E> type) {
    E[] constants = type.getEnumConstants();
    List<String> words =
        Arrays.stream(constants)
            .map(constant -> constant.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .toList();
    String text = given.get(name);
    int index = text == null ? random.index(words.size()) : words.indexOf(text);
    if (index < 0) {
      throw new UnsuitableArguments("'" + name + "' is one of " + words + ", not '" + text + "'");
    }
    chosen.put(name, words.get(index));
    return constants[index];
  }

  /** Refuses an argument that the family never asked for, which is most likely a typo. */
  public void requireAllUsed() {
    for (String name : given.keySet()) {
      if (!chosen.containsKey(name)) {
        throw new UnsuitableArguments(
            "unknown argument '" + name + "'; the arguments here are " + chosen.keySet());
      }
    }
  }

  private long draw(String name, String text, Range allowed) {
    int dots = text.indexOf("..");
    long from = term(name, dots < 0 ? text : text.substring(0, dots), allowed);
    long to = dots < 0 ? from : term(name, text.substring(dots + 2), allowed);
    if (from > to || from < allowed.min() || to > allowed.max()) {
      throw new UnsuitableArguments(
          "'" + name + "' must lie in " + allowed.min() + ".." + allowed.max() + ", not " + text);
    }
    return random.between(from, to);
  }

  private static long term(String name, String text, Range allowed) {
    Matcher term = TERM.matcher(text);
    if (!term.matches()) {
      throw new UnsuitableArguments(
          "'" + name + "' takes an integer, min, max, min+K, max-K or A..B, not '" + text + "'");
    }
    if (term.group(1) != null) {
      return Long.parseLong(text);
    }
    long offset = text.length() > "min".length() ? Long.parseLong(text.substring(3)) : 0;
    return offset + (text.startsWith("min") ? allowed.min() : allowed.max());
  }
}

package movingintervals.validators;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * Reads an input as a {@link Validator} directs. Strict reading allows exactly one spelling of each
 * input. Loose reading takes any spacing, and rewrites the input in that one spelling.
 *
 * <p>An alphabet is the inside of a regex character class, such as "a-z" or ".#". Whatever it says,
 * it admits only printable ASCII and the tab. A fault of the validator rather than the input, such
 * as a missing bound or a malformed alphabet, is an {@link IllegalArgumentException}.
 */
public final class InputReader {
  private final Validator format;
  private final Bounds bounds;
  private final byte[] input;
  private final InputCursor cursor;
  private final Map<String, Boolean> extremes = new LinkedHashMap<>();
  private final Set<String> boundsWithExtremes = new HashSet<>();
  private final Map<String, CharacterClass> alphabets = new HashMap<>();
  private boolean knownToBeValid;

  private InputReader(Validator format, Bounds bounds, byte[] input, boolean strict) {
    this.format = format;
    this.bounds = bounds;
    this.input = input;
    this.cursor = new InputCursor(input, strict);
  }

  /**
   * Checks every byte of an input.
   *
   * @return each extreme that an input can reach, such as "n = 1", and whether this one does
   * @throws InvalidInputException at the first fault
   */
  public static Map<String, Boolean> validate(Validator format, Bounds bounds, byte[] input) {
    return new InputReader(format, bounds, input, true).readAll().extremes;
  }

  /**
   * Rewrites a loosely spaced input so that {@link #validate} accepts it. A valid input comes back
   * unchanged.
   *
   * @throws InvalidInputException if a value is missing, left over, malformed or out of bounds
   */
  public static String normalize(Validator format, Bounds bounds, byte[] input) {
    return new InputReader(format, bounds, input, false).readAll().cursor.canonical();
  }

  /** Reads one integer within the bound of this name. */
  public long integer(String name) {
    return integerWithin(name, bounds.of(name), Long.MIN_VALUE, Long.MAX_VALUE);
  }

  /**
   * Reads one integer from {@code min} to {@code max}. If there is a bound of this name, it applies
   * as well, and its ends are extremes.
   */
  public long integer(String name, long min, long max) {
    Range bound = bounds.ranges().get(name);
    return bound == null
        ? IntegerTokens.one(cursor, name, min, max)
        : integerWithin(name, bound, min, max);
  }

  /** Reads integers within the bound of this name, with one space between neighbours. */
  public long[] integers(String name, int count) {
    Range bound = bounds.of(name);
    long[] values = IntegerTokens.many(cursor, name, count, bound);
    boolean reachesMin = false;
    boolean reachesMax = false;
    for (long value : values) {
      reachesMin |= value == bound.min();
      reachesMax |= value == bound.max();
    }
    recordEnds(name, bound, reachesMin, reachesMax);
    return values;
  }

  /**
   * Reads a plain decimal such as "-0.50" or "3", whose exact value is within the bound of this
   * name. It has no plus, leading zero, exponent or bare point, and is not a negative zero.
   *
   * @return the nearest double
   */
  public double real(String name, int maxDecimals) {
    if (maxDecimals < 0) {
      throw new IllegalArgumentException(name + " cannot have " + maxDecimals + " decimals");
    }
    Range bound = bounds.of(name);
    DecimalToken value = DecimalToken.read(cursor, name, maxDecimals, bound);
    recordEnds(
        name, bound, value.compareWith(bound.min()) == 0, value.compareWith(bound.max()) == 0);
    return value.nearestDouble();
  }

  /**
   * Reads characters of the alphabet up to whitespace. Their number is within the bound of this
   * name, which must start at 1 or more: spacing could not tell where an empty word stands.
   */
  public String word(String name, String alphabet) {
    Range bound = bounds.of(name);
    if (bound.min() < 1) {
      throw new IllegalArgumentException(
          "the bound on the word " + name + " must start at 1 or more; only a line may be empty");
    }
    return recordLength(name, bound, TextTokens.word(cursor, name, compiled(alphabet), bound));
  }

  /** Reads a word of exactly this length, such as a row of a grid. It needs no bound. */
  public String word(String name, String alphabet, int length) {
    if (length < 0) {
      throw brokenCondition("a length of 0 or more for " + name, Integer.toString(length));
    }
    return length == 0
        ? ""
        : TextTokens.word(cursor, name, compiled(alphabet), new Range(length, length));
  }

  /**
   * Reads characters of the alphabet up to, not including, the line end. Their number is within the
   * bound of this name. Loose reading trims the whitespace that is not in the alphabet, and skips
   * empty lines unless the bound allows them.
   */
  public String line(String name, String alphabet) {
    Range bound = bounds.of(name);
    return recordLength(name, bound, TextTokens.line(cursor, name, compiled(alphabet), bound));
  }

  /** Reads one space. */
  public void space() {
    if (!cursor.separator(' ')) {
      throw cursor.fault(cursor.position(), "a space");
    }
  }

  /** Reads one line end. */
  public void lineEnd() {
    if (!cursor.separator('\n')) {
      throw cursor.fault(cursor.position(), "the end of the line (LF)");
    }
  }

  /**
   * Says whether the file ends here, and reads nothing. In loose reading, blank lines at the end do
   * not count, unless the input is valid as it stands.
   */
  public boolean atEnd() {
    if (cursor.strict) {
      return cursor.remaining() == 0;
    }
    return cursor.onlyWhitespaceRemains() && (cursor.isExhausted() || !isValidAsItStands());
  }

  /** Makes the fault for a condition that the values so far break, placed at the last of them. */
  public InvalidInputException brokenCondition(String expected, String found) {
    return cursor.faultAtLastValue(expected, found);
  }

  /**
   * Holds a count that the values so far imply to the bound of this name. Until it is final it may
   * still grow, and only the upper end applies.
   */
  public void derived(String name, String description, long value, boolean isFinal) {
    Range range = bounds.of(name);
    if (value > range.max() || (isFinal && value < range.min())) {
      throw brokenCondition(
          description + " between " + range.min() + " and " + range.max(), Long.toString(value));
    }
    if (isFinal) {
      recordEnds(name, range, value == range.min(), value == range.max());
    }
  }

  /** Declares a corner that some test should reach, and says whether this input does. */
  public void extreme(String description, boolean reached) {
    extremes.put(description, reached || extremes.getOrDefault(description, false));
  }

  private InputReader readAll() {
    cursor.requireAscii();
    format.read(this);
    cursor.requireEnd();
    return this;
  }

  /** Only the format knows whether blank lines at the end are values, so it is asked. */
  private boolean isValidAsItStands() {
    if (!knownToBeValid) {
      try {
        validate(format, bounds, input);
      } catch (InvalidInputException e) {
        return false;
      }
      knownToBeValid = true;
    }
    return true;
  }

  private long integerWithin(String name, Range bound, long min, long max) {
    long least = Math.max(min, bound.min());
    long most = Math.min(max, bound.max());
    long value = IntegerTokens.one(cursor, name, least, most);
    recordEnds(name, bound, value == bound.min(), value == bound.max());
    return value;
  }

  private CharacterClass compiled(String alphabet) {
    return alphabets.computeIfAbsent(alphabet, CharacterClass::new);
  }

  private String recordLength(String name, Range bound, String text) {
    recordEnds(name, bound, text.length() == bound.min(), text.length() == bound.max());
    return text;
  }

  private void recordEnds(String name, Range bound, boolean reachesMin, boolean reachesMax) {
    // Building the two keys costs more than reading a value, and most values add nothing.
    if (boundsWithExtremes.add(name) || reachesMin || reachesMax) {
      extreme(name + " = " + bound.min(), reachesMin);
      extreme(name + " = " + bound.max(), reachesMax);
    }
  }
}

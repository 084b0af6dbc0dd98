package movingintervals.validators;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Reads an input as a {@link Validator} directs. Strict reading allows exactly one spelling of each
 * input. Loose reading takes any spacing, and rewrites the input in that one spelling.
 */
public final class InputReader {
  private final byte[] bytes;
  private final Bounds bounds;
  private final boolean strict;
  private final StringBuilder canonical = new StringBuilder();
  private final Map<String, Boolean> extremes = new LinkedHashMap<>();
  private int position;
  private int lastNumberStart;

  private InputReader(byte[] bytes, Bounds bounds, boolean strict) {
    this.bytes = bytes;
    this.bounds = bounds;
    this.strict = strict;
  }

  /**
   * Checks every byte of an input.
   *
   * @return each extreme that an input can reach, such as "n = 1", and whether this one does
   * @throws InvalidInputException at the first fault
   */
  public static Map<String, Boolean> validate(Validator format, Bounds bounds, byte[] input) {
    return new InputReader(input, bounds, true).readAll(format).extremes;
  }

  /**
   * Rewrites a loosely spaced input so that {@link #validate} accepts it.
   *
   * @throws InvalidInputException if a number is missing, left over, malformed or out of bounds
   */
  public static String normalize(Validator format, Bounds bounds, byte[] input) {
    return new InputReader(input, bounds, false).readAll(format).canonical.toString();
  }

  /** Reads one integer within the bound of this name. */
  public long integer(String name) {
    return integers(name, 1, false)[0];
  }

  /** Reads integers within the bound of this name, with one space between neighbours. */
  public long[] integers(String name, int count) {
    return integers(name, count, true);
  }

  private long[] integers(String name, int count, boolean numbered) {
    Range range = bounds.of(name);
    long[] values = new long[count];
    boolean reachesMin = false;
    boolean reachesMax = false;
    for (int i = 0; i < count; i++) {
      if (i > 0 && !separator(' ')) {
        throw fault(position, "a space and then " + label(name, i + 1, count));
      }
      values[i] = number(name, numbered ? i + 1 : 0, count, range);
      reachesMin |= values[i] == range.min();
      reachesMax |= values[i] == range.max();
    }
    extreme(name + " = " + range.min(), reachesMin);
    extreme(name + " = " + range.max(), reachesMax);
    return values;
  }

  /** Reads one space. */
  public void space() {
    if (!separator(' ')) {
      throw fault(position, "a space");
    }
  }

  /** Reads one line end. */
  public void lineEnd() {
    if (!separator('\n')) {
      throw fault(position, "the end of the line (LF)");
    }
  }

  /** Makes the fault for a condition that the numbers so far break, placed at the last of them. */
  public InvalidInputException brokenCondition(String expected, String found) {
    return fault(lastNumberStart, expected, found);
  }

  /**
   * Holds a count that the numbers so far imply to the bound of this name. Until it is final it may
   * still grow, and only the upper end applies.
   */
  public void derived(String name, String description, long value, boolean isFinal) {
    Range range = bounds.of(name);
    if (value > range.max() || (isFinal && value < range.min())) {
      throw brokenCondition(
          description + " between " + range.min() + " and " + range.max(), Long.toString(value));
    }
    if (isFinal) {
      extreme(name + " = " + range.min(), value == range.min());
      extreme(name + " = " + range.max(), value == range.max());
    }
  }

  /** Declares a corner that some test should reach, and says whether this input does. */
  public void extreme(String description, boolean reached) {
    extremes.put(description, reached || extremes.getOrDefault(description, false));
  }

  private InputReader readAll(Validator format) {
    String encoding = Found.foreignEncoding(bytes);
    if (!encoding.isEmpty()) {
      throw fault(0, "plain ASCII text", encoding);
    }
    format.read(this);
    skipLooseWhitespace();
    if (position < bytes.length) {
      throw fault(position, "the end of the file");
    }
    return this;
  }

  private boolean separator(char expected) {
    if (!strict) {
      canonical.append(expected);
      return true;
    }
    if (peek() != expected) {
      return false;
    }
    position++;
    return true;
  }

  private long number(String name, int ordinal, int count, Range range) {
    skipLooseWhitespace();
    int start = position;
    boolean negative = peek() == '-';
    if (negative || peek() == '+') {
      position++;
    }
    int firstDigit = position;
    // Accumulated below zero, where a long reaches one further.
    long negated = 0;
    boolean overflow = false;
    for (; peek() >= '0' && peek() <= '9'; position++) {
      int digit = peek() - '0';
      overflow |= negated < (Long.MIN_VALUE + digit) / 10;
      negated = negated * 10 - digit;
    }
    if (position == firstDigit || !(peek() < 0 || isWhitespace(peek()))) {
      // A quoted token would hide an invisible character, so point at that itself.
      boolean invisible = peek() >= 0x7F || (peek() >= 0 && peek() < ' ' && !isWhitespace(peek()));
      throw fault(invisible ? position : start, "the integer " + label(name, ordinal, count));
    }
    boolean paddedOrSignedZero = bytes[firstDigit] == '0' && position - start > 1;
    if (strict && (bytes[start] == '+' || paddedOrSignedZero)) {
      throw fault(start, label(name, ordinal, count) + " with no '+', leading zero or '-0'");
    }
    overflow |= !negative && negated == Long.MIN_VALUE;
    long value = negative ? negated : -negated;
    if (overflow || value < range.min() || value > range.max()) {
      throw fault(
          start, label(name, ordinal, count) + " between " + range.min() + " and " + range.max());
    }
    lastNumberStart = start;
    if (!strict) {
      canonical.append(value);
    }
    return value;
  }

  private static String label(String name, int ordinal, int count) {
    return ordinal == 0 ? name : name + " (number " + ordinal + " of " + count + ")";
  }

  private void skipLooseWhitespace() {
    while (!strict && isWhitespace(peek())) {
      position++;
    }
  }

  private static boolean isWhitespace(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
  }

  private int peek() {
    return position < bytes.length ? bytes[position] & 0xFF : -1;
  }

  private InvalidInputException fault(int at, String expected) {
    return fault(at, expected, Found.at(bytes, at));
  }

  private InvalidInputException fault(int at, String expected, String found) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < at; i++) {
      if (bytes[i] == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    return new InvalidInputException(line, at - lineStart + 1, expected, found);
  }
}

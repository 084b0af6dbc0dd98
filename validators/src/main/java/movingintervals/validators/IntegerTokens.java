package movingintervals.validators;

/** Reads integers. */
public final class IntegerTokens {
  private IntegerTokens() {}

  static long one(InputCursor in, String name, long min, long max) {
    return read(in, name, 0, 0, min, max);
  }

  /** So many integers, with one space between neighbours. */
  static long[] many(InputCursor in, String name, int count, Range range) {
    if (count < 0) {
      throw in.faultAtLastValue("a count of 0 or more for " + name, Integer.toString(count));
    }
    // All but the last take two bytes, so the file ends before a false count overruns this array.
    long[] values = new long[Math.min(count, in.remaining() / 2 + 1)];
    for (int i = 0; i < count; i++) {
      if (i > 0 && !in.separator(' ')) {
        throw in.fault(in.position(), "a space and then " + label(name, i + 1, count));
      }
      values[i] = read(in, name, i + 1, count, range.min(), range.max());
    }
    return values;
  }

  /** Reads one integer. The ordinal is its place in a list of so many, or 0 outside a list. */
  public static long read(InputCursor in, String name, int ordinal, int count, long min, long max) {
    int start = in.startToken();
    int first = in.at(start);
    boolean negative = first == '-';
    int firstDigit = negative || first == '+' ? start + 1 : start;
    // Accumulated below zero, where a long reaches one further.
    long negated = 0;
    boolean overflow = false;
    int end = firstDigit;
    int next = in.at(end);
    for (; next >= '0' && next <= '9'; next = in.at(++end)) {
      int digit = next - '0';
      overflow |= negated <= Long.MIN_VALUE / 10 && negated < (Long.MIN_VALUE + digit) / 10;
      negated = negated * 10 - digit;
    }
    if (end == firstDigit || !InputCursor.endsToken(next)) {
      throw in.malformed(start, end, "the integer " + label(name, ordinal, count));
    }
    boolean paddedOrSignedZero = in.at(firstDigit) == '0' && end - start > 1;
    if (in.strict && (first == '+' || paddedOrSignedZero)) {
      throw in.fault(start, label(name, ordinal, count) + " with no '+', leading zero or '-0'");
    }
    overflow |= !negative && negated == Long.MIN_VALUE;
    long value = negative ? negated : -negated;
    if (overflow || value < min || value > max) {
      throw in.fault(start, label(name, ordinal, count) + " between " + min + " and " + max);
    }
    in.accept(start, end, value);
    return value;
  }

  private static String label(String name, int ordinal, int count) {
    return ordinal == 0 ? name : name + " (number " + ordinal + " of " + count + ")";
  }
}

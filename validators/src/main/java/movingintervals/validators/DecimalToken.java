package movingintervals.validators;

/**
 * A plain decimal, kept as digits so that it compares exactly with a bound.
 *
 * @param whole the digits before the point: at least one, and no leading zero
 * @param decimals the digits after the point, if any
 */
public record DecimalToken(boolean negative, String whole, String decimals) {
  static DecimalToken read(InputCursor in, String name, int maxDecimals, Range range) {
    DecimalToken token = read(in, name, 0, maxDecimals);
    if (token.compareWith(range.min()) < 0 || token.compareWith(range.max()) > 0) {
      throw in.fault(in.lastValueStart(), name + " between " + range.min() + " and " + range.max());
    }
    return token;
  }

  /** Reads a decimal of any size. Loose reading adds the zeros that the fewest decimals need. */
  public static DecimalToken read(InputCursor in, String name, int minDecimals, int maxDecimals) {
    int start = in.startToken();
    int firstDigit = in.at(start) == '-' || in.at(start) == '+' ? start + 1 : start;
    int point = afterDigits(in, firstDigit);
    int firstDecimal = in.at(point) == '.' ? point + 1 : point;
    int end = afterDigits(in, firstDecimal);
    if ((point == firstDigit && end == firstDecimal) || !InputCursor.endsToken(in.at(end))) {
      throw in.malformed(start, end, "the decimal number " + name);
    }
    DecimalToken token =
        of(in.at(start) == '-', in.text(firstDigit, point), in.text(firstDecimal, end));
    String spelling = token.spelling();
    if (in.strict && !spelling.equals(in.text(start, end))) {
      throw in.fault(start, name + " with no '+', leading zero, bare point or negative zero");
    }
    if (token.decimals.length() > maxDecimals) {
      throw in.fault(
          start,
          name + " with at most " + maxDecimals + " decimal" + (maxDecimals == 1 ? "" : "s"));
    }
    int missing = minDecimals - token.decimals.length();
    if (missing > 0 && in.strict) {
      throw in.fault(
          start,
          name + " with at least " + minDecimals + " decimal" + (minDecimals == 1 ? "" : "s"));
    }
    in.accept(
        start,
        end,
        missing <= 0
            ? spelling
            : spelling + (token.decimals.isEmpty() ? "." : "") + "0".repeat(missing));
    return token;
  }

  double nearestDouble() {
    return Double.parseDouble(spelling());
  }

  /** Below, at or above zero, as this number is below, at or above the integer. */
  int compareWith(long integer) {
    int sign = negative ? -1 : 1;
    long truncated;
    try {
      truncated = Long.parseLong(negative ? "-" + whole : whole);
    } catch (NumberFormatException beyondEveryLong) {
      return sign;
    }
    if (truncated != integer) {
      return Long.compare(truncated, integer);
    }
    return isZero(decimals) ? 0 : sign;
  }

  private static DecimalToken of(boolean minus, String paddedWhole, String decimals) {
    String whole = paddedWhole.substring(leadingZeros(paddedWhole));
    boolean zero = whole.isEmpty() && isZero(decimals);
    return new DecimalToken(minus && !zero, whole.isEmpty() ? "0" : whole, decimals);
  }

  private String spelling() {
    return (negative ? "-" : "") + whole + (decimals.isEmpty() ? "" : ".") + decimals;
  }

  private static boolean isZero(String digits) {
    return leadingZeros(digits) == digits.length();
  }

  private static int leadingZeros(String digits) {
    int zeros = 0;
    while (zeros < digits.length() && digits.charAt(zeros) == '0') {
      zeros++;
    }
    return zeros;
  }

  private static int afterDigits(InputCursor in, int start) {
    int end = start;
    while (in.at(end) >= '0' && in.at(end) <= '9') {
      end++;
    }
    return end;
  }
}

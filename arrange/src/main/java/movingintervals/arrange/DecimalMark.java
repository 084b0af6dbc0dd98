package movingintervals.arrange;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two ways to write decimals. Each uses the other's mark to group thousands. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST_NUMBER = 64;
  private static final int SAFE_DIGITS = 18;

  private final char mark;
  private final Pattern grouping;
  private final Pattern spelling;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    String group = "[" + other + "'\u2019\\h]";
    grouping = Pattern.compile(group);
    String whole = "(?:\\d+|[1-9]\\d{0,2}(?:" + group + "\\d{3})+)";
    String fraction = Pattern.quote("" + mark) + "\\d";
    spelling =
        Pattern.compile(
            "[-+\u2212\u2013]?(?:"
                + whole
                + "(?:"
                + fraction
                + "*)?|"
                + fraction
                + "+)(?:[eE][-+]?\\d{1,3})?");
  }

  /** The exact value of a number that is written with this decimal mark. */
  Optional<BigDecimal> read(String text) {
    Optional<BigDecimal> plain = readPlain(text);
    return plain.isPresent() ? plain : readAny(text);
  }

  /**
   * A fast path for the usual number: a few digits, with at most a minus sign and a decimal mark.
   */
  private Optional<BigDecimal> readPlain(String text) {
    int first = text.startsWith("-") ? 1 : 0;
    int point = text.indexOf(mark);
    if (text.length() > SAFE_DIGITS || text.length() == first || point == first) {
      return Optional.empty();
    }
    long digits = 0;
    for (int i = first; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      if (i != point && (digit < 0 || digit > 9)) {
        return Optional.empty();
      }
      digits = i == point ? digits : 10 * digits + digit;
    }
    int scale = point < 0 ? 0 : text.length() - 1 - point;
    for (; scale > 0 && digits % 10 == 0; scale--) {
      digits /= 10;
    }
    return Optional.of(BigDecimal.valueOf(first == 0 ? digits : -digits, scale));
  }

  private Optional<BigDecimal> readAny(String text) {
    if (text.length() > LONGEST_NUMBER || !spelling.matcher(text).matches()) {
      return Optional.empty();
    }
    String plain =
        grouping
            .matcher(text)
            .replaceAll("")
            .replace(mark, '.')
            .replaceFirst("[\u2212\u2013]", "-");
    return Optional.of(new BigDecimal(plain).stripTrailingZeros());
  }
}

package movingintervals.harness.arrange;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** The two ways to write decimals. The mark of one groups thousands in the other. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  private static final int LONGEST_NUMBER = 64;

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

  /** The exact value of a number written in this way. */
  Optional<BigDecimal> read(String text) {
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

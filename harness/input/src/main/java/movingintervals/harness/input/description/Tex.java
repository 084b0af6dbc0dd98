package movingintervals.harness.input.description;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** Writes the parts of a description in TeX. */
public final class Tex {
  private Tex() {}

  /**
   * A power of ten of at least a million gets an exponent. Other integers of five or more digits
   * are written in groups of three.
   */
  public static String number(BigDecimal value) {
    String digits = value.abs().toPlainString();
    String shown =
        digits.length() <= 4 || value.scale() > 0
            ? digits
            : digits.replaceAll("(?<=\\d)(?=(\\d{3})+$)", "\\\\,");
    if (digits.matches("10{6,}")) {
      shown = "10^{" + (digits.length() - 1) + "}";
    }
    return "{" + (value.signum() < 0 ? "-" : "") + shown + "}";
  }

  /** A number between operators, where only a negative one needs braces. */
  static String operand(BigDecimal value) {
    return value.signum() < 0 ? number(value) : StringUtils.chop(number(value).substring(1));
  }

  public static String name(String name) {
    if (name.matches("[A-Za-z]\\d+")) {
      return "{" + name.charAt(0) + "_{" + name.substring(1) + "}}";
    }
    return name.equals(Scope.INDEX)
        ? "i"
        : name.matches("[A-Za-z]") ? name : "\\mathit{" + name.replace("_", "\\_") + "}";
  }

  static String text(String word) {
    return word.chars()
        .mapToObj(
            letter ->
                switch (letter) {
                  case '\\' -> "\\backslash ";
                  case '^' -> "\\wedge ";
                  case '~' -> "\\sim ";
                  case '#', '$', '%', '&', '_', '{', '}', ' ' -> "\\" + (char) letter;
                  default -> "{" + (char) letter + "}";
                })
        .collect(Collectors.joining("", "\\mathtt{", "}"));
  }
}

package movingintervals.harness.mutate;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A numeric literal in a source.
 *
 * @param isWhole whether it is written as an integer
 * @param suffix the type suffix, such as LL
 */
record Literal(BigDecimal value, boolean isWhole, String suffix) {
  private static final Pattern SPELLING =
      Pattern.compile(
          "(?i)(?:0x(\\p{XDigit}{1,32})|0b([01]{1,64})|(-?(?:\\d{1,40}\\.?\\d{0,40}|\\.\\d{1,40})(?:e[+-]?\\d{1,2})?))([ulfd]*)");

  static Optional<Literal> at(SyntaxNode node) {
    Matcher parts = SPELLING.matcher(node.text().strip().replaceAll("[_']", ""));
    if (!parts.matches()) {
      return Optional.empty();
    }
    String decimal = parts.group(3);
    BigDecimal value =
        decimal != null
            ? new BigDecimal(decimal)
            : new BigDecimal(
                parts.group(1) != null
                    ? new BigInteger(parts.group(1), 16)
                    : new BigInteger(parts.group(2), 2));
    return Optional.of(
        new Literal(value, decimal == null || decimal.matches("-?\\d+"), parts.group(4)));
  }

  /** Writes another number as a literal of the same type. */
  String spell(BigDecimal other) {
    String digits =
        (isWhole ? other.toBigInteger().toString() : Double.toString(other.doubleValue())) + suffix;
    return other.signum() < 0 ? "(" + digits + ")" : digits;
  }

  boolean isAtLeast(double size) {
    return value.abs().doubleValue() >= size;
  }
}

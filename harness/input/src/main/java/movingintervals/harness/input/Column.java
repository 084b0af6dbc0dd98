package movingintervals.harness.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What is known of the tokens that stand in one place of a shape. */
final class Column {
  static final long HUGE = 4_000_000_000_000_000_000L;

  private static final int MOST_KEPT = 200;
  private static final int MOST_DECIMALS = 9;
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,8})\\.\\d{1," + MOST_DECIMALS + "}");

  /** No value has passed that of another column plus this offset. */
  record Cap(String column, int offset) {}

  /** The first tokens of the examples. */
  final List<String> seen = new ArrayList<>();

  final List<Cap> caps = new ArrayList<>();

  /** The columns that have given the length of every token. */
  final List<String> lengths = new ArrayList<>();

  private boolean isNumeric = true;
  private int decimals;
  private long least = HUGE;
  private long most = -HUGE;

  /** Starts from all that could be so, given the columns that come before it. */
  Column(List<String> earlier) {
    earlier.forEach(other -> caps.addAll(List.of(new Cap(other, -1), new Cap(other, 0))));
    lengths.addAll(earlier);
  }

  /** The first pass over the examples, which settles its type. */
  void see(String text, Map<String, Node> latest) {
    if (seen.size() < MOST_KEPT) {
      seen.add(text);
    }
    lengths.removeIf(other -> valueOf(other, latest) != text.length());
    if (Node.numberIn(text) == Node.NO_NUMBER) {
      isNumeric &= DECIMAL.matcher(text).matches();
      decimals = isNumeric ? Math.max(decimals, text.length() - 1 - text.indexOf('.')) : 0;
    }
  }

  /** A short number has the length of another by chance; a string of digits has it by design. */
  void settleType() {
    int longest = seen.stream().mapToInt(String::length).max().orElse(0);
    boolean isDigitString =
        decimals == 0
            && (longest >= 4
                || (longest >= 2 && seen.stream().allMatch(text -> text.matches("[01]+"))));
    if (longest < 2 || (isNumeric && !isDigitString)) {
      lengths.clear();
    }
    isNumeric &= lengths.isEmpty();
    if (!isNumeric) {
      caps.clear();
    }
  }

  /** Widens the range to a token of a valid input. */
  void admit(String text, Map<String, Node> latest) {
    long value = isNumeric ? valueOf(text) : Node.NO_NUMBER;
    if (value != Node.NO_NUMBER) {
      least = Math.min(least, value);
      most = Math.max(most, value);
      caps.removeIf(
          cap -> valueOf(cap.column(), latest) == Node.NO_NUMBER || value > limitOf(cap, latest));
    }
  }

  long limitOf(Cap cap, Map<String, Node> latest) {
    return Math.max(-HUGE / unit(), Math.min(HUGE / unit(), valueOf(cap.column(), latest))) * unit()
        + cap.offset();
  }

  boolean isNumeric() {
    return isNumeric && least <= most;
  }

  boolean isWhole() {
    return isNumeric() && decimals == 0;
  }

  long least() {
    return least;
  }

  long most() {
    return most;
  }

  /** What stands for 1, as decimals are held as whole numbers. */
  long unit() {
    return BigInteger.TEN.pow(decimals).longValue();
  }

  long valueOf(String text) {
    if (decimals == 0) {
      return Node.numberIn(text);
    }
    return text.matches("-?\\d{1,9}(\\.\\d+)?")
        ? new BigDecimal(text).movePointRight(decimals).longValue()
        : Node.NO_NUMBER;
  }

  String spell(long value) {
    return decimals == 0
        ? Long.toString(value)
        : BigDecimal.valueOf(value, decimals).toPlainString();
  }

  static long valueOf(String column, Map<String, Node> latest) {
    Node token = latest.get(column);
    return token == null ? Node.NO_NUMBER : token.number();
  }
}

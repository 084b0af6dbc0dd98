package movingintervals.harness.input;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What is known about a column: all the tokens that one field of a shape matches. */
final class Column {
  static final long HUGE = 4_000_000_000_000_000_000L;

  private static final int MOST_KEPT = 200;
  private static final int MOST_DECIMALS = 9;
  private static final Pattern DECIMAL =
      Pattern.compile("-?(0|[1-9]\\d{0,8})\\.\\d{1," + MOST_DECIMALS + "}");

  /** An upper bound that has held so far: the value of another column plus an offset. */
  record Cap(String column, int offset) {}

  /** The first tokens of the examples. */
  final List<String> seen = new ArrayList<>();

  final List<Cap> caps = new ArrayList<>();

  /** The columns whose value has been the length of every token so far. */
  final List<String> lengths = new ArrayList<>();

  private boolean isNumeric = true;
  private int decimals;
  private long least = HUGE;
  private long most = -HUGE;

  /** Starts with every cap and length that the earlier columns could give. Examples remove some. */
  Column(List<String> earlier) {
    earlier.forEach(other -> caps.addAll(List.of(new Cap(other, -1), new Cap(other, 0))));
    lengths.addAll(earlier);
  }

  /** Records a token in the first pass over the examples, which decides the column's type. */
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

  /**
   * Decides whether the column holds numbers or strings. A short number may match a length column
   * by chance, so only long or binary tokens count as strings of digits.
   */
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

  /** Widens the range to include a token of a valid input, and removes the caps that it exceeds. */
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

  /** Returns the stored value of 1. Decimals are stored as integers, scaled by a power of ten. */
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

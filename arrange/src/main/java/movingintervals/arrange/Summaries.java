package movingintervals.arrange;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import movingintervals.arrange.Rows.Row;

/** Recognises the summary rows of a spreadsheet: by an English label, or by their numbers. */
final class Summaries {
  private static final String TOTAL =
      "(?i)(?:grand |sub-? ?)?(?:totals?|sum|average|avg|mean|median)";
  private static final Pattern PLAIN = Pattern.compile(TOTAL + "\\h*[:.]?");

  /** Labels that mark a summary only in the last row. Elsewhere they could name an interval. */
  private static final Pattern LAST_ROW_LABEL =
      Pattern.compile("(?i)(?:.*\\h)?" + TOTAL + "(?:[\\h:.].*)?|(?:minimum|maximum|count):?");

  private static final int LONGEST_LABEL = 60;

  private Summaries() {}

  /** Whether the row starts with a label such as "Total". */
  static boolean isLabelled(Row row) {
    return matches(PLAIN, row.cells().get(0));
  }

  /** Whether a cell of the last row has a summary label, and no cell of the row above has one. */
  static boolean isSummaryFooter(Row last, Row above) {
    return mentions(last) && !mentions(above);
  }

  /**
   * The rows that hold the sums of all rows above them. The first two rows never count.
   *
   * @param values the start and the end of each row in turn
   */
  static List<Integer> rowsWithSums(List<BigDecimal> values) {
    List<Integer> rows = new ArrayList<>();
    BigDecimal starts = BigDecimal.ZERO;
    BigDecimal ends = BigDecimal.ZERO;
    for (int row = 0; row < values.size() / 2; row++) {
      BigDecimal start = values.get(2 * row);
      BigDecimal end = values.get(2 * row + 1);
      if (row >= 2 && start.compareTo(starts) == 0 && end.compareTo(ends) == 0) {
        rows.add(row);
      }
      starts = starts.add(start);
      ends = ends.add(end);
    }
    return rows;
  }

  /** The statistic other than sums, such as "averages", that the last row seems to hold. */
  static Optional<String> statisticInLastRow(List<BigDecimal> values) {
    int above = values.size() / 2 - 1;
    if (above < 2) {
      return Optional.empty();
    }
    Column starts = Column.of(values, 0, above);
    Column ends = Column.of(values, 1, above);
    if (starts.isConstant() && ends.isConstant()) {
      return Optional.empty();
    }
    int places = Math.max(0, Math.max(starts.last.scale(), ends.last.scale()));
    if (starts.endsWithMean(places) && ends.endsWithMean(places)) {
      return Optional.of("averages");
    }
    boolean spansAll =
        starts.less == 0 && starts.greater < above && ends.greater == 0 && ends.less < above;
    return spansAll ? Optional.of("first start and last end") : Optional.empty();
  }

  /** The number in the last row, and how the numbers above it compare with it. */
  private record Column(BigDecimal last, BigDecimal sum, int count, int less, int greater) {
    static Column of(List<BigDecimal> values, int column, int count) {
      BigDecimal last = values.get(2 * count + column);
      BigDecimal sum = BigDecimal.ZERO;
      int less = 0;
      int greater = 0;
      for (int row = 0; row < count; row++) {
        BigDecimal value = values.get(2 * row + column);
        sum = sum.add(value);
        less += value.compareTo(last) < 0 ? 1 : 0;
        greater += value.compareTo(last) > 0 ? 1 : 0;
      }
      return new Column(last, sum, count, less, greater);
    }

    /** A spreadsheet rounds the mean to the places that it shows. */
    boolean endsWithMean(int places) {
      return sum.divide(BigDecimal.valueOf(count), places, RoundingMode.HALF_UP).compareTo(last)
          == 0;
    }

    boolean isConstant() {
      return less + greater == 0;
    }
  }

  private static boolean mentions(Row row) {
    return row.cells().stream().anyMatch(cell -> matches(LAST_ROW_LABEL, cell));
  }

  private static boolean matches(Pattern label, String cell) {
    return !cell.isEmpty()
        && cell.length() <= LONGEST_LABEL
        && Character.isLetter(cell.charAt(0))
        && label.matcher(cell).matches();
  }
}

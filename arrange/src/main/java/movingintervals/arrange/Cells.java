package movingintervals.arrange;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import movingintervals.arrange.Rows.Row;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** The starts and ends of a table, as text. A header, if there is one, names their columns. */
final class Cells {
  static final int MAX_INTERVALS = 3_000_000;
  private static final int WARNINGS_SHOWN = 5;
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("\\P{L}*?\\d");

  /** Start and end of each interval in turn. */
  final Numerals numbers = new Numerals();

  private int[] lines = new int[16];

  /**
   * The rows whose name has a different form from that of the row above, like "Summe" after "S12".
   */
  private final BitSet namedDifferently = new BitSet();

  private final String name;
  private final Consumer<String> warnings;
  private @Nullable Row last;
  private @Nullable Row aboveLast;
  private int leftOut;
  private final boolean allRows;
  private Optional<Header> header = Optional.empty();
  private Optional<Row> unexplained = Optional.empty();
  private int startColumn;
  private int endColumn = 1;
  private int columns = 2;

  Cells(String name, boolean allRows, Consumer<String> warnings) {
    this.allRows = allRows;
    this.name = name;
    this.warnings = warnings;
  }

  void add(Row row) {
    if (numbers.isEmpty()) {
      long numeric =
          row.cells().stream().filter(cell -> LIKE_A_NUMBER.matcher(cell).lookingAt()).count();
      if (numeric < 2) {
        addToHeading(row, numeric > 0);
        return;
      }
      finishHeading();
      chooseColumns(row);
    } else if (!allRows && Summaries.isLabelled(row)) {
      leaveOut(row, "it is a summary");
      return;
    }
    requireShape(row);
    int count = numbers.size() / 2;
    if (count == MAX_INTERVALS) {
      throw tooMany(name, row.line());
    }
    numbers.add(row.cells().get(startColumn));
    numbers.add(row.cells().get(endColumn));
    lines = count < lines.length ? lines : Arrays.copyOf(lines, count + count / 2);
    lines[count] = (int) row.line();
    namedDifferently.set(
        count, hasNames() && last != null && !formOfName(row).equals(formOfName(last)));
    aboveLast = last;
    last = row;
  }

  static BadInputException tooMany(String name, long line) {
    return new BadInputException(
        name
            + ": line "
            + line
            + ": there are more than the limit of "
            + MAX_INTERVALS
            + " intervals");
  }

  int lineOf(int interval) {
    return lines[interval];
  }

  /** To be called after the last row. */
  void finish() {
    finishHeading();
    if (!allRows
        && last != null
        && aboveLast != null
        && Summaries.isSummaryFooter(last, aboveLast)) {
      dropLast("it is a summary");
    }
    if (leftOut > WARNINGS_SHOWN) {
      warnings.accept(name + ": " + (leftOut - WARNINGS_SHOWN) + " more rows are left out");
    }
  }

  boolean hasNames() {
    return columns > 2;
  }

  /** Drops the last row if it has no name and the row above has one. Returns whether it did. */
  boolean dropIfNameless() {
    if (last == null
        || aboveLast == null
        || !nameOf(last).isEmpty()
        || nameOf(aboveLast).isEmpty()) {
      return false;
    }
    dropLast("it has no name, and holds the sums of the rows above");
    return true;
  }

  /**
   * Refuses a row that may be a summary, unless its name has the same form as that of the row
   * above.
   *
   * @param statistic how the row's numbers relate to the rows above, such as "sums"
   */
  void requireNamedAsInterval(int interval, String statistic) {
    String message =
        name + ": line " + lineOf(interval) + ": holds the " + statistic + " of the rows above";
    if (namedDifferently.get(interval)) {
      throw new BadInputException(
          message
              + ". If it is a summary, put '# ' before it. If it is an interval, add --all-rows");
    }
    if (statistic.equals("sums")) {
      warnings.accept(message + ", but is taken for an interval");
    }
  }

  private String nameOf(Row row) {
    List<String> cells = row.cells();
    for (int i = 0; i < cells.size(); i++) {
      if (i != startColumn && i != endColumn && !cells.get(i).isEmpty()) {
        return cells.get(i);
      }
    }
    return "";
  }

  /** The pattern of a row's name. "S9" and "S10" have the same form, and so have "a" and "b". */
  private String formOfName(Row row) {
    String label = nameOf(row);
    return label.length() == 1 && CharUtils.isAsciiAlpha(label.charAt(0))
        ? "a"
        : StringUtils.replaceChars(label, "0123456789", "") + (label.isEmpty() ? "" : "0");
  }

  private void dropLast(String reason) {
    leaveOut(Objects.requireNonNull(last), reason);
    numbers.dropLast();
    numbers.dropLast();
    last = null;
  }

  private void leaveOut(Row row, String reason) {
    if (leftOut++ < WARNINGS_SHOWN) {
      warnings.accept(place(row) + quote(row) + " is left out, as " + reason);
    }
  }

  /** A row with one number is a title if a proper header follows, and otherwise a mistake. */
  private void addToHeading(Row row, boolean hasNumber) {
    Header next = new Header(row);
    if (hasNumber) {
      unexplained = unexplained.or(() -> Optional.of(row));
    } else if (header.filter(Header::namesBothEnds).isPresent() && !next.namesBothEnds()) {
      leaveOut(row, "it has no numbers"); // probably a row of units
    } else if (header.isEmpty()
        || !row.spaced()
        || header.get().row.spaced()
        || next.namesBothEnds()) {
      header = Optional.of(next);
      unexplained = unexplained.filter(title -> !next.namesBothEnds());
    }
  }

  private void finishHeading() {
    if (unexplained.isPresent()) {
      Row row = unexplained.get();
      if (header.filter(names -> names.namesBothEnds() && !names.row.spaced()).isPresent()) {
        chooseColumns(row);
      }
      requireShape(row);
      throw misshapen(row);
    }
  }

  private void requireShape(Row row) {
    List<String> cells = row.cells();
    if (cells.size() > columns
        || (row.spaced() && cells.size() <= Math.max(startColumn, endColumn))) {
      throw misshapen(row);
    }
    requireFilled(row, startColumn, "start");
    requireFilled(row, endColumn, "end");
  }

  private void requireFilled(Row row, int column, String role) {
    if (column >= row.cells().size() || row.cells().get(column).isEmpty()) {
      throw fault(
          row, "the " + role + ", in column " + (column + 1) + ", is empty in " + quote(row));
    }
  }

  private void chooseColumns(Row first) {
    List<String> cells = first.cells();
    // If a header is split at spaces, its words may not match the columns one to one.
    Optional<Header> fitting =
        header
            .filter(Header::namesBothEnds)
            .filter(names -> !names.row.spaced() || names.row.cells().size() == cells.size());
    if (fitting.isPresent()) {
      startColumn = fitting.get().startColumn();
      endColumn = fitting.get().endColumn();
      columns = fitting.get().row.cells().size();
    } else if (header.filter(names -> names.forbidsStartThenEnd(first)).isPresent()) {
      throw fault(
          header.get().row,
          "the header is ambiguous: "
              + quote(header.get().row)
              + " does not name a 'start' and an 'end'. If that is what the columns hold, rename"
              + " them, and put '# ' before a title. A length or a duration cannot stand for the"
              + " end");
    } else {
      header
          .filter(names -> !names.namesBothEnds() && names.mayNameColumnsOf(first))
          .ifPresent(
              title ->
                  warnings.accept(
                      place(title.row)
                          + quote(title.row)
                          + " is taken for a title, and the columns for a start and an end"));
      while (cells.get(startColumn).isEmpty()) {
        startColumn++;
      }
      endColumn = startColumn + 1;
      columns = startColumn + 2;
    }
  }

  private BadInputException misshapen(Row row) {
    return fault(
        row,
        row.cells().size() <= columns
            ? "expected two numbers, a start and an end, found " + quote(row)
            : "is ambiguous: it has "
                + row.cells().size()
                + " cells, "
                + quote(row)
                + ". Name the columns 'start' and 'end' in a header;"
                + " if a comma is part of a number, quote the number or separate with semicolons");
  }

  private BadInputException fault(Row row, String reason) {
    return new BadInputException(place(row) + reason);
  }

  private String place(Row row) {
    return name + ": line " + row.line() + ": ";
  }

  private static String quote(Row row) {
    return "'"
        + StringUtils.abbreviate(String.join(row.spaced() ? " " : ",", row.cells()), 60)
        + "'";
  }
}

package movingintervals.harness.arrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import movingintervals.harness.arrange.Rows.Row;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** The starts and ends of a table as they are written, found by the header if there is one. */
final class Cells {
  private static final int MAX_INTERVALS = 3_000_000;
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("\\P{L}*?\\d");

  /** Start and end of each interval in turn. */
  final List<String> numbers = new ArrayList<>();

  final List<Long> lines = new ArrayList<>();

  private final String name;
  private Optional<Header> header = Optional.empty();
  private Optional<Row> unexplained = Optional.empty();
  private int startColumn;
  private int endColumn = 1;
  private int columns = 2;

  Cells(String name) {
    this.name = name;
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
    }
    int size = row.cells().size();
    if (size <= Math.max(startColumn, endColumn) || size > columns) {
      throw misshapen(row);
    }
    if (lines.size() == MAX_INTERVALS) {
      throw fault(row, "there are more than the limit of " + MAX_INTERVALS + " intervals");
    }
    numbers.add(row.cells().get(startColumn));
    numbers.add(row.cells().get(endColumn));
    lines.add(row.line());
  }

  /** A row with one number is a title if a proper header follows, and otherwise a mistake. */
  private void addToHeading(Row row, boolean hasNumber) {
    if (hasNumber) {
      unexplained = unexplained.or(() -> Optional.of(row));
    } else {
      Header next = new Header(row);
      // A row of units may follow the real header.
      header =
          header
              .filter(Header::namesBothEnds)
              .filter(earlier -> !next.namesBothEnds())
              .or(() -> Optional.of(next));
      unexplained = unexplained.filter(title -> !next.namesBothEnds());
    }
  }

  void finishHeading() {
    if (unexplained.isPresent()) {
      throw misshapen(unexplained.get());
    }
  }

  private void chooseColumns(Row first) {
    List<String> cells = first.cells();
    // The words of a header that is split at spaces need not stand over the columns.
    Optional<Header> fitting =
        header
            .filter(Header::namesBothEnds)
            .filter(names -> !names.row.spaced() || names.row.cells().size() == cells.size());
    if (fitting.isPresent()) {
      startColumn = fitting.get().startColumn();
      endColumn = fitting.get().endColumn();
      columns = fitting.get().row.cells().size();
    } else if (header.filter(Header::isAgainstStartThenEnd).isPresent()) {
      throw fault(
          header.get().row,
          "the header is ambiguous: it does not name a 'start' and an 'end'. A length or a duration cannot stand for the end");
    } else {
      while (cells.get(startColumn).isEmpty()) {
        startColumn++;
      }
      endColumn = startColumn + 1;
      columns = startColumn + 2;
    }
  }

  private Fault misshapen(Row row) {
    String found = StringUtils.abbreviate(String.join(" | ", row.cells()), 60);
    return fault(
        row,
        row.cells().size() <= columns
            ? "expected two numbers, a start and an end, found '" + found + "'"
            : "is ambiguous: it has "
                + row.cells().size()
                + " cells ("
                + found
                + "). Name the columns 'start' and 'end' in a header;"
                + " if a comma is part of a number, quote the number or separate with semicolons");
  }

  private Fault fault(Row row, String reason) {
    return Fault.usage(name + ": line " + row.line() + ": " + reason);
  }
}

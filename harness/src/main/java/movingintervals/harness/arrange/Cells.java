package movingintervals.harness.arrange;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import movingintervals.harness.arrange.Rows.Row;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** The starts and ends of a table as they are written, found by the header if there is one. */
final class Cells {
  private static final int MAX_INTERVALS = 3_000_000;
  private static final Pattern LIKE_A_NUMBER = Pattern.compile("[-+\u2212.,]*\\d");
  private static final Pattern START = word("start|begin|from|left");
  private static final Pattern END = word("end|stop|finish|to|until|right");
  private static final Pattern LENGTH = word("length|len|duration|width|size");

  /** Start and end of each interval in turn. */
  final List<String> numbers = new ArrayList<>();

  final List<Long> lines = new ArrayList<>();

  private final String name;
  private Optional<Row> header = Optional.empty();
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
      header = Optional.of(row);
      unexplained = unexplained.filter(title -> !namesBothEnds(row));
    }
  }

  void finishHeading() {
    if (unexplained.isPresent()) {
      throw misshapen(unexplained.get());
    }
  }

  private boolean namesBothEnds(Row row) {
    return columnsNamed(row, START).size() == 1
        && columnsNamed(row, END).size() == 1
        && !columnsNamed(row, START).equals(columnsNamed(row, END));
  }

  private void chooseColumns(Row first) {
    List<String> cells = first.cells();
    // A header split at spaces may have more words than the table has columns.
    Optional<Row> fitting =
        header
            .filter(this::namesBothEnds)
            .filter(
                row ->
                    Math.max(columnsNamed(row, START).get(0), columnsNamed(row, END).get(0))
                        < cells.size());
    if (fitting.isPresent()) {
      startColumn = columnsNamed(fitting.get(), START).get(0);
      endColumn = columnsNamed(fitting.get(), END).get(0);
      columns = fitting.get().cells().size();
    } else if (header.filter(row -> !columnsNamed(row, LENGTH).isEmpty()).isPresent()) {
      throw fault(
          header.get(),
          "the header names a length, but each interval must be given by its start and end");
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

  private static List<Integer> columnsNamed(Row row, Pattern word) {
    return IntStream.range(0, row.cells().size())
        .filter(i -> word.matcher(row.cells().get(i)).find())
        .boxed()
        .toList();
  }

  private static Pattern word(String choices) {
    return Pattern.compile("(?i)(?<![a-z])(?:" + choices + ")s?(?![a-z])");
  }
}

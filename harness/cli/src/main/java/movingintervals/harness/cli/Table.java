package movingintervals.harness.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/** Text in aligned columns. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();
  private final String alignment;

  /** The alignment has an 'l' or an 'r' for each column. */
  Table(String alignment) {
    this.alignment = alignment;
  }

  Table row(Object... cells) {
    rows.add(Arrays.stream(cells).map(cell -> Printable.line(cell.toString())).toList());
    return this;
  }

  String text() {
    int[] widths = new int[alignment.length()];
    for (List<String> row : rows) {
      for (int column = 0; column < row.size(); column++) {
        widths[column] = Math.max(widths[column], row.get(column).length());
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < row.size(); column++) {
        cells.add(
            alignment.charAt(column) == 'r'
                ? StringUtils.leftPad(row.get(column), widths[column])
                : StringUtils.rightPad(row.get(column), widths[column]));
      }
      text.append(String.join("  ", cells).stripTrailing()).append('\n');
    }
    return text.toString();
  }
}

package movingintervals.harness.arrange;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the words over a table say about its columns. */
final class Header {
  private static final Pattern UNITS = Pattern.compile("\\([^)]*+\\)|\\[[^]]*+]");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");

  // Short words such as "to" count only on their own.
  private static final Pattern START = Pattern.compile("^(from|left)$|\\b(start|begin)");
  private static final Pattern END = Pattern.compile("^(to|until|right)$|\\b(end|stop|finish)");
  private static final Pattern LENGTH = Pattern.compile("\\b(length|len|duration|width|size)\\b");

  final Rows.Row row;
  private final List<String> names;

  Header(Rows.Row row) {
    this.row = row;
    names =
        row.cells().stream()
            .map(cell -> CAMEL_HUMP.matcher(UNITS.matcher(cell).replaceAll("")).replaceAll(" "))
            .map(cell -> cell.replace('_', ' ').strip().toLowerCase(Locale.ROOT))
            .toList();
  }

  /** The one column that holds starts, or -1. */
  int startColumn() {
    return onlyColumn(START, "start");
  }

  int endColumn() {
    return onlyColumn(END, "end");
  }

  boolean namesBothEnds() {
    return startColumn() >= 0 && endColumn() >= 0 && startColumn() != endColumn();
  }

  /** Whether it suggests that two columns are something else than a start and then an end. */
  boolean isAgainstStartThenEnd() {
    boolean namesLength = names.stream().anyMatch(name -> LENGTH.matcher(name).find());
    return namesBothEnds()
        ? startColumn() > endColumn()
        : namesLength || (names.size() > 1 && (startColumn() >= 0) != (endColumn() >= 0));
  }

  private int onlyColumn(Pattern words, String exactName) {
    int[] found =
        IntStream.range(0, names.size()).filter(i -> words.matcher(names.get(i)).find()).toArray();
    if (found.length == 1) {
      return found[0];
    }
    return names.indexOf(exactName) == names.lastIndexOf(exactName) ? names.indexOf(exactName) : -1;
  }
}

package movingintervals.arrange;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;

/** The header row of a table, which tells the column of the starts and the column of the ends. */
final class Header {
  private static final Pattern UNITS = Pattern.compile("\\([^)]*+\\)|\\[[^]]*+]");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=[a-z])(?=[A-Z])");
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

  // Short words such as "to" match only if they are the whole name.
  private static final Pattern START = Pattern.compile("^(from|left)$|\\b(start|begin)");
  private static final Pattern END = Pattern.compile("^(to|until|right)$|\\b(end|stop|finish)");
  private static final Pattern LENGTH = Pattern.compile("\\b(length|len|duration|width|size)\\b");

  /**
   * Pairs of names for a start and an end, without accents. A pair counts only if both names appear
   * in a header of two columns: alone, "l" could mean a length or a left end.
   */
  private static final List<String> PAIRS = readPairs();

  private static final Pattern SENTENCE = Pattern.compile("\\p{Lu}\\S* \\p{Ll}.*|.*:");
  private static final int SHORTEST_TITLE_WORD = 4;

  final Rows.Row row;
  private final List<String> names;

  Header(Rows.Row row) {
    this.row = row;
    names =
        row.cells().stream()
            .map(cell -> CAMEL_HUMP.matcher(UNITS.matcher(cell).replaceAll("")).replaceAll(" "))
            .map(
                cell ->
                    ACCENTS.matcher(Normalizer.normalize(cell, Normalizer.Form.NFD)).replaceAll(""))
            .map(cell -> cell.replace('_', ' ').strip().toLowerCase(Locale.ROOT))
            .toList();
  }

  private static List<String> readPairs() {
    try (InputStream file = Header.class.getResourceAsStream("end-names.txt")) {
      String text = new String(file.readAllBytes(), UTF_8);
      return List.of(text.replaceAll("(?m)^#.*", "").strip().split("\\s+"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The only column that holds starts, or -1 if there is none or more than one. */
  int startColumn() {
    return pairedColumn(0).orElseGet(() -> onlyColumn(START, "start"));
  }

  int endColumn() {
    return pairedColumn(1).orElseGet(() -> onlyColumn(END, "end"));
  }

  boolean namesBothEnds() {
    return startColumn() >= 0 && endColumn() >= 0 && startColumn() != endColumn();
  }

  /** Whether this header forbids reading the two columns of the row as a start and then an end. */
  boolean forbidsStartThenEnd(Rows.Row first) {
    if (namesBothEnds()) {
      return startColumn() > endColumn();
    }
    return names.stream().anyMatch(name -> LENGTH.matcher(name).find())
        || (names.size() > 1 && (startColumn() >= 0) != (endColumn() >= 0))
        || (filledColumns().length >= 2 && !mayBeATitle(first));
  }

  /**
   * Whether this header has two words and the row is split at spaces, so the words may name its
   * columns.
   */
  boolean mayNameColumnsOf(Rows.Row first) {
    return filledColumns().length == 2 && first.spaced();
  }

  /**
   * Whether this line may be a title. A title is one cell. A title of two words differs from two
   * column names only in that it looks like a sentence.
   */
  private boolean mayBeATitle(Rows.Row first) {
    return row.spaced()
        && names.stream().anyMatch(name -> name.length() >= SHORTEST_TITLE_WORD)
        && (!mayNameColumnsOf(first) || SENTENCE.matcher(String.join(" ", row.cells())).matches());
  }

  private int[] filledColumns() {
    return IntStream.range(0, names.size()).filter(i -> !names.get(i).isEmpty()).toArray();
  }

  /**
   * The column of the start (0) or the end (1), if the two names are a known pair. They may come in
   * either order, unless they are single letters.
   */
  private OptionalInt pairedColumn(int which) {
    int[] filled = filledColumns();
    for (int first = 0; filled.length == 2 && first < 2; first++) {
      String start = names.get(filled[first]);
      if ((first == 0 || start.length() > 1) && isPair(start, names.get(filled[1 - first]))) {
        return OptionalInt.of(filled[first ^ which]);
      }
    }
    return OptionalInt.empty();
  }

  /**
   * Whether the names are a known pair. They may share other text, as in x1 and x2, or "min time"
   * and "max time".
   */
  private static boolean isPair(String start, String end) {
    String opening = StringUtils.getCommonPrefix(start, end);
    for (String pair : PAIRS) {
      String[] ends = StringUtils.split(pair, '/');
      boolean single = ends[0].length() == 1 && Character.isLetter(ends[0].charAt(0));
      for (int at = 0; at <= (single ? 0 : opening.length()); at++) {
        if (start.startsWith(ends[0], at)) {
          String rest = start.substring(at + ends[0].length());
          if (end.equals(start.substring(0, at) + ends[1] + rest) && (!single || rest.isEmpty())) {
            return true;
          }
        }
      }
    }
    return false;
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

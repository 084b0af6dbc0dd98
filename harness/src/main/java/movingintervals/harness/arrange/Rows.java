package movingintervals.harness.arrange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.support.Fault;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** Splits a table, typed by hand or saved by a spreadsheet, into rows of cells. */
final class Rows {
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("\"?sep=([,;\t|])\"?(?=[\r\n])");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern TWO_DECIMALS =
      Pattern.compile("[^\\h,]++(?:,\\d++)?+\\h++[^\\h,]++(?:,\\d++)?+");
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final char NONE = '\t';

  /** The cells of a line, trimmed. Empty ones at the end are left out. */
  record Row(long line, List<String> cells) {}

  private final String name;
  private final String text;
  private final char separator;

  Rows(String name, String saved) {
    this.name = name;
    // Ctrl-Z is the end-of-file mark that some DOS programs add.
    String whole = saved.replace('\032', ' ');
    Matcher declared = DECLARED_SEPARATOR.matcher(whole);
    boolean declares = declared.lookingAt();
    text = declares ? whole.substring(declared.end()) : whole;
    separator = declares ? declared.group(1).charAt(0) : separatorOf(lastDataLine(text));
  }

  char separator() {
    return separator;
  }

  /** Passes on each row that is not blank, and each comment without its '#'. */
  void forEach(Consumer<Row> onRow, Consumer<Row> onComment) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        List<String> cells = new ArrayList<>(record.size());
        record.forEach(cell -> cells.add(StringUtils.strip(cell, " \t\u00A0")));
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
          cells.remove(cells.size() - 1);
        }
        if (isComment(cells)) {
          onComment.accept(
              new Row(line, List.of(String.join("" + separator, cells).substring(1).strip())));
        } else if (!cells.isEmpty()) {
          onRow.accept(new Row(line, spaced(cells)));
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw Fault.usage(
          name
              + ": line "
              + line
              + ": a quoted cell is not closed, or goes on after its closing quote");
    }
  }

  /** A lone '#' before other cells heads a column of numbers. */
  private static boolean isComment(List<String> cells) {
    return !cells.isEmpty()
        && cells.get(0).startsWith("#")
        && (cells.size() == 1 || cells.get(0).length() > 1);
  }

  /** Spaces separate where nothing else does. */
  private static List<String> spaced(List<String> cells) {
    return cells.size() == 1 ? List.of(SPACES.split(cells.get(0))) : cells;
  }

  /** The last line tells the separator, since the first may be a title. */
  private static String lastDataLine(String text) {
    for (int end = text.length(); end > 0; ) {
      int start = end;
      while (start > 0 && text.charAt(start - 1) != '\n' && text.charAt(start - 1) != '\r') {
        start--;
      }
      String line = text.substring(start, end).strip();
      if (!line.startsWith("#") && StringUtils.containsAny(line, "0123456789")) {
        return line;
      }
      end = start - 1;
    }
    return "";
  }

  private static char separatorOf(String line) {
    String bare = QUOTED.matcher(line).replaceAll("q");
    for (char candidate : new char[] {';', '\t'}) {
      if (bare.indexOf(candidate) >= 0 && !bare.contains(",\t")) {
        return candidate;
      }
    }
    return bare.contains(",") && !TWO_DECIMALS.matcher(bare).matches() ? ',' : NONE;
  }
}

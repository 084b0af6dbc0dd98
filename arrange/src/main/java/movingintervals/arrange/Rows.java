package movingintervals.arrange;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.lang3.StringUtils;

/** Splits a table, typed by hand or saved by a spreadsheet, into rows of cells. */
final class Rows {
  private static final Pattern DECLARED_SEPARATOR =
      Pattern.compile("\"?sep=([,;\t|])\"?(?=[\r\n])");

  /**
   * A '#' that is directly followed by more cells is data (a header, a label or an error value),
   * and not a comment.
   */
  private static final Pattern COMMENT =
      Pattern.compile("^ *+#(?: ([^\r\n]*+)|([^,;\t\r\n]*+)$)", Pattern.MULTILINE);

  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+\u2212\u2013]?[.,]?\\d(?:[\\d.,'\u00A0\u202F]| (?=\\d{3})|[eE][-+]?)*+(?<![,eE])");
  private static final Pattern SPACES = Pattern.compile("\\h+");
  private static final int LINES_SAMPLED = 200;
  private static final int LONGEST_SAMPLED = 2000;

  /**
   * The trimmed cells of a line. Empty cells at the end are left out.
   *
   * @param spaced whether only spaces separate the cells, so that a cell may be one word of a
   *     phrase
   */
  record Row(long line, List<String> cells, boolean spaced) {}

  /** The text of each comment, without its '#'. */
  final List<String> comments = new ArrayList<>();

  final char separator;

  private final String name;
  private final String text;

  Rows(String name, String saved) {
    this.name = name;
    // Ctrl-Z is the end-of-file mark that some DOS programs add.
    String whole = saved.replace('\032', ' ');
    Matcher declared = DECLARED_SEPARATOR.matcher(whole);
    boolean declares = declared.lookingAt();
    String body = declares ? whole.substring(declared.end()) : whole;
    text = body.indexOf('#') < 0 ? body : COMMENT.matcher(body).replaceAll(this::takeComment);
    separator = declares ? declared.group(1).charAt(0) : likeliestSeparator();
  }

  boolean hasTabs() {
    return text.indexOf('\t') >= 0;
  }

  /** Calls the consumer for each row that is not blank. */
  void forEach(Consumer<Row> onRow) throws IOException {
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
        pass(line, new ArrayList<>(Arrays.asList(record.values())), onRow);
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      throw new BadInputException(
          name
              + ": line "
              + line
              + ": a quoted cell is not closed, or goes on after its closing quote");
    }
  }

  private void pass(long line, List<String> cells, Consumer<Row> onRow) {
    boolean isOneCell = cells.size() == 1;
    cells.replaceAll(cell -> StringUtils.strip(cell, " \t\u00A0"));
    while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    // Split at spaces if the line has no other separator.
    boolean spaced = cells.size() == 1 && (isOneCell || separator == '\t');
    if (!cells.isEmpty()) {
      onRow.accept(new Row(line, spaced ? List.of(SPACES.split(cells.get(0))) : cells, spaced));
    }
  }

  private String takeComment(MatchResult comment) {
    comments.add(comment.group().strip().substring(1).strip());
    return "";
  }

  /** The separator that yields two numbers in the most lines. A comma loses a tie. */
  private char likeliestSeparator() {
    List<String> sample =
        text.lines()
            .filter(line -> !line.isBlank())
            .limit(LINES_SAMPLED)
            .map(
                line ->
                    QUOTED
                        .matcher(StringUtils.left(line, LONGEST_SAMPLED))
                        .replaceAll(Rows::unquoted)
                        .strip())
            .toList();
    char best = '\t';
    long most = sample.stream().filter(Rows::isNumbersAndBlanks).count();
    for (char candidate : new char[] {';', ','}) {
      long lines =
          sample.stream()
              .filter(line -> numbersIn(StringUtils.split(line, candidate)) >= 2)
              .count();
      if (lines > most
          || (most == 0
              && best == '\t'
              && sample.stream().allMatch(line -> line.indexOf(candidate) >= 0))) {
        best = candidate;
        most = lines;
      }
    }
    return best;
  }

  private static String unquoted(MatchResult quoted) {
    return NUMBER.matcher(StringUtils.strip(quoted.group(), "\" ")).matches() ? "0" : "text";
  }

  private static boolean isNumbersAndBlanks(String line) {
    String[] words = StringUtils.split(line, " \t");
    return numbersIn(StringUtils.split(line, '\t')) >= 2
        || (words.length >= 2 && numbersIn(words) == words.length);
  }

  private static long numbersIn(String[] cells) {
    return Arrays.stream(cells).filter(cell -> NUMBER.matcher(cell.strip()).matches()).count();
  }
}

package movingintervals.harness.cli;

import java.nio.file.Path;
import java.util.OptionalInt;
import movingintervals.harness.support.Printable;
import org.apache.commons.lang3.StringUtils;

/** The part of a text that fits on a screen. */
final class Excerpt {
  static final int LINES = 12;
  private static final int LINES_BEFORE_A_MARK = 3;
  private static final int WIDTH = 96;
  private static final int COLUMNS_BEFORE_A_MARK = 40;

  private Excerpt() {}

  /**
   * Shows a text under a title. If something is left out, the title names the file that has all of
   * it.
   *
   * @param mark the offset of a character to show and to point at
   */
  static String of(String title, String text, Path file, OptionalInt mark) {
    int at = mark.orElse(0);
    String[] lines =
        StringUtils.splitPreserveAllTokens(
            text.endsWith("\n") && at < text.length() ? StringUtils.chop(text) : text, '\n');
    int markedLine = StringUtils.countMatches(text.substring(0, at), '\n');
    int column = at - text.lastIndexOf('\n', at - 1) - 1;
    int first = markedLine < LINES ? 0 : markedLine - LINES_BEFORE_A_MARK;
    int end = Math.min(lines.length, first + LINES);
    boolean isCut = first > 0 || end < lines.length;
    StringBuilder shown = new StringBuilder(first > 0 ? "  [from line " + (first + 1) + "]\n" : "");
    for (int i = first; i < end; i++) {
      int from =
          i == markedLine && column >= WIDTH - COLUMNS_BEFORE_A_MARK && lines[i].length() > WIDTH
              ? column - COLUMNS_BEFORE_A_MARK
              : 0;
      int to = Math.min(lines[i].length(), from + WIDTH);
      String indent = from > 0 ? "  ..." : "  ";
      isCut |= to - from < lines[i].length();
      shown.append(
          indent
              + Printable.line(lines[i].substring(from, to))
              + (to < lines[i].length() ? "...\n" : "\n"));
      if (i == markedLine && mark.isPresent()) {
        shown.append(
            " ".repeat(indent.length() + Printable.line(lines[i].substring(from, column)).length())
                + "^ the first difference, on line "
                + (i + 1)
                + "\n");
      }
    }
    shown.append(end < lines.length ? "  [" + (lines.length - end) + " more lines]\n" : "");
    return title
        + (text.isEmpty() ? " is empty" : isCut ? " (all of it is in " + file + ")" : "")
        + "\n"
        + shown;
  }
}

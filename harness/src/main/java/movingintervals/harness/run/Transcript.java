package movingintervals.harness.run;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The end of what two programs have said to each other. Thread-safe. */
final class Transcript {
  private static final int KEPT_CHARS = 2000;
  private static final int LINES_SHOWN = 12;
  private static final int LINE_WIDTH = 120;

  private final StringBuilder text = new StringBuilder();
  private char speaker;
  private long turns;

  /** The mark opens each of the speaker's lines. */
  synchronized void add(char mark, byte[] bytes, int count) {
    turns += mark == speaker ? 0 : 1;
    for (int i = Math.max(0, count - KEPT_CHARS); i < count; i++) {
      boolean atLineStart = text.isEmpty() || text.charAt(text.length() - 1) == '\n';
      if (atLineStart || mark != speaker) {
        text.append(atLineStart ? "" : "\n").append(mark).append(' ');
      }
      speaker = mark;
      text.append((char) (bytes[i] & 0xFF));
    }
    if (text.length() > 2 * KEPT_CHARS) {
      // The line that is cut keeps its mark.
      int cut = text.length() - KEPT_CHARS;
      text.replace(0, cut, text.charAt(text.lastIndexOf("\n", cut - 1) + 1) + " ...");
    }
  }

  /** How often the speaker has changed. */
  synchronized long turns() {
    return turns;
  }

  synchronized String end() {
    List<String> lines = new String(text.toString().getBytes(ISO_8859_1), UTF_8).lines().toList();
    return lines.stream()
        .skip(Math.max(0, lines.size() - LINES_SHOWN))
        .map(line -> StringUtils.abbreviateMiddle(line, "...", LINE_WIDTH))
        .collect(Collectors.joining("\n"));
  }
}

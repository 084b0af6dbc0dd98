package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Prints results to stdout and everything else to stderr, and makes control characters harmless.
 */
final class Console implements Progress {
  private static final String ERASE_LINE = "\r\033[K";
  private static final String ERASE_LINE_ABOVE = "\033[A\033[K";

  private final Host host;

  /** The tables of the problems that are being judged. They are shown on a terminal only. */
  private final Map<String, LiveTable> tables = new LinkedHashMap<>();

  private int statusLines;

  Console(Host host) {
    this.host = host;
  }

  synchronized void print(String lines) {
    printPart(lines.endsWith("\n") ? lines : lines + "\n");
  }

  /** Prints the text without adding a line break. */
  synchronized void printPart(String text) {
    eraseStatus();
    host.out().print(Printable.text(text));
    host.out().flush();
  }

  /**
   * Prints a record or a list of them. A null component is left out, unless it is marked with
   * JsonInclude.
   */
  void printJson(Object json) throws IOException {
    print(Json.text(json));
  }

  void error(String text) {
    phase("error: " + text);
  }

  @Override
  public void report(Event event) {
    EventText line = EventText.of(event);
    if (!line.isStatus()) {
      phase(line.text());
    }
    if (host.terminal()) {
      showStatus(event, line.isStatus() ? line.text() : "");
    }
  }

  /** Removes the table of a problem whose result is known. */
  synchronized void endTable(String problem) {
    tables.remove(problem);
  }

  synchronized void endTables() {
    tables.clear();
  }

  /** Prints a line on stderr. */
  synchronized void phase(String text) {
    eraseStatus();
    host.err().print(Printable.text(text) + "\n");
    host.err().flush();
  }

  /**
   * Draws the tables and a status line. They must fit on the screen, as only that can be erased.
   */
  private synchronized void showStatus(Event event, String status) {
    if (event instanceof Event.JudgingBegan began) {
      tables.put(began.problem(), new LiveTable(began));
    } else if (event instanceof Event.TestJudged judged && tables.containsKey(judged.problem())) {
      tables.get(judged.problem()).add(judged);
    }
    int width = size("COLUMNS", 80) - 2;
    int height = (size("LINES", 24) - 2) / Math.max(1, tables.size());
    List<String> lines = new ArrayList<>();
    tables.values().stream()
        .filter(any -> height > 0)
        .forEach(table -> lines.addAll(table.lines(height, width)));
    lines.add(status);
    host.err()
        .print(
            erasure()
                + lines.stream()
                    .map(line -> StringUtils.abbreviate(Printable.line(line), width))
                    .collect(Collectors.joining("\n")));
    host.err().flush();
    statusLines = lines.size();
  }

  private int size(String variable, int usual) {
    return host.variable(variable).map(NumberUtils::toInt).filter(size -> size >= 8).orElse(usual);
  }

  synchronized void eraseStatus() {
    if (statusLines > 0) {
      host.err().print(erasure());
      host.err().flush();
      statusLines = 0;
    }
  }

  private String erasure() {
    return ERASE_LINE + ERASE_LINE_ABOVE.repeat(Math.max(0, statusLines - 1));
  }

  /** A separate class, so that Jackson is loaded only when JSON is printed. */
  private static final class Json {
    static String text(Object json) throws IOException {
      return JsonMapper.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .defaultPropertyInclusion(
              JsonInclude.Value.construct(JsonInclude.Include.NON_NULL, JsonInclude.Include.ALWAYS))
          .build()
          .writerWithDefaultPrettyPrinter()
          .writeValueAsString(json);
    }
  }
}

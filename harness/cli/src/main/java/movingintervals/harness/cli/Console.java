package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.StringUtils;

/**
 * Prints results to stdout and everything else to stderr, and makes control characters harmless.
 */
final class Console implements Progress {
  private static final String ERASE_LINE = "\r\033[K";

  /** The status must fit on one line, because only one line can be erased. */
  private static final int STATUS_WIDTH = 78;

  private final Host host;
  private boolean statusShown;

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
    if (line.isStatus()) {
      status(line.text());
    } else {
      phase(line.text());
    }
  }

  /** Prints a line on stderr. */
  synchronized void phase(String text) {
    eraseStatus();
    host.err().print(Printable.text(text) + "\n");
    host.err().flush();
  }

  private synchronized void status(String text) {
    if (host.terminal()) {
      host.err().print(ERASE_LINE + StringUtils.abbreviate(Printable.line(text), STATUS_WIDTH));
      host.err().flush();
      statusShown = true;
    }
  }

  synchronized void eraseStatus() {
    if (statusShown) {
      host.err().print(ERASE_LINE);
      host.err().flush();
      statusShown = false;
    }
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

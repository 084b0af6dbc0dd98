package movingintervals.harness.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Progress;
import org.apache.commons.lang3.StringUtils;

/** Results go to stdout and all else to stderr, with control characters made harmless. */
final class Console implements Progress {
  private static final String ERASE_LINE = "\r\033[K";

  /** A status that wraps could not be erased. */
  private static final int STATUS_WIDTH = 78;

  private final Host host;
  private boolean statusShown;

  Console(Host host) {
    this.host = host;
  }

  synchronized void print(String lines) {
    printPart(lines.endsWith("\n") ? lines : lines + "\n");
  }

  /** Leaves the line open. */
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

  /** A class of its own, so that Jackson loads only when JSON is asked for. */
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

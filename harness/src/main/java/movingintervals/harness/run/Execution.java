package movingintervals.harness.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.StringUtils;

/**
 * How a run went.
 *
 * @param status the exit code, or 128 plus the number of the signal, as a shell reports it
 * @param stderr its beginning and its end, if it was long
 * @param wallMs without the time that it waited for a core
 * @param starved whether it spent most of its time waiting for a core
 */
public record Execution(
    Stop stop,
    int status,
    long cpuMs,
    long wallMs,
    long peakKiB,
    Data output,
    String stderr,
    long stderrBytes,
    boolean starved) {

  /** The limit at which the run was stopped. */
  public enum Stop {
    NONE,
    CPU,
    WALL,
    MEMORY,
    OUTPUT,
    TASKS
  }

  static final int SIGNAL_BASE = 128;

  private static final List<String> LINUX_SIGNALS =
      List.of(
          "SIGHUP",
          "SIGINT",
          "SIGQUIT",
          "SIGILL (illegal instruction)",
          "SIGTRAP",
          "SIGABRT (aborted)",
          "SIGBUS (bad memory access)",
          "SIGFPE (arithmetic error)",
          "SIGKILL",
          "SIGUSR1",
          "SIGSEGV (bad memory access)",
          "SIGUSR2",
          "SIGPIPE",
          "SIGALRM",
          "SIGTERM");
  private static final int SIGXFSZ = 25;
  private static final int LAST_LINES = 20;
  private static final int LINE_WIDTH = 300;

  public String stdout() throws IOException {
    return output.text();
  }

  /** The number of the signal that ended it, if one did. */
  public OptionalInt signal() {
    int signal = status - SIGNAL_BASE;
    return signal == SIGXFSZ || (signal >= 1 && signal <= LINUX_SIGNALS.size())
        ? OptionalInt.of(signal)
        : OptionalInt.empty();
  }

  public Execution stoppedAt(Stop limit) {
    return new Execution(
        limit, status, cpuMs, wallMs, peakKiB, output, stderr, stderrBytes, starved);
  }

  public boolean succeeded() {
    return stop == Stop.NONE && status == 0;
  }

  /**
   * The last lines of stderr, where a run of equal ones, as from endless recursion, counts once.
   */
  public String endOfStderr() {
    List<String> lines = stderr.stripTrailing().lines().toList();
    Deque<String> kept = new ArrayDeque<>();
    int first = lines.size();
    while (first > 0 && kept.size() < LAST_LINES) {
      int last = --first;
      while (first > 0 && lines.get(first - 1).equals(lines.get(last))) {
        first--;
      }
      String line = StringUtils.abbreviateMiddle(lines.get(last), "...", LINE_WIDTH);
      kept.addFirst(
          first == last || line.isBlank() ? line : line + " [" + (last - first + 1) + " times]");
    }
    return String.join("\n", kept);
  }

  /** The exit code or the signal, in words. */
  public String ending() {
    if (signal().isEmpty()) {
      return "exit code " + status;
    }
    int signal = signal().getAsInt();
    return "killed by "
        + (signal == SIGXFSZ ? "SIGXFSZ (wrote too large a file)" : LINUX_SIGNALS.get(signal - 1));
  }
}

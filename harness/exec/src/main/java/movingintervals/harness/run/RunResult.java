package movingintervals.harness.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.StringUtils;

/**
 * How a run ended. Only an {@link Execution} has measured time and memory, and only it can lead to
 * a verdict.
 */
public sealed interface RunResult permits Execution, FastRun {
  int SIGNAL_BASE = 128;

  List<String> LINUX_SIGNALS =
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
  int SIGXFSZ = 25;
  int LAST_LINES = 20;
  int LINE_WIDTH = 300;

  Execution.Stop stop();

  /** The exit code, or 128 plus the number of the signal, as a shell reports it. */
  int status();

  Data output();

  /** The program's stderr, or only its beginning and end if it was long. Empty for a fast run. */
  default String stderr() {
    return "";
  }

  default long stderrBytes() {
    return 0;
  }

  default String stdout() throws IOException {
    return output().text();
  }

  /** The number of the signal that ended it, if one did. */
  default OptionalInt signal() {
    int signal = status() - SIGNAL_BASE;
    return signal == SIGXFSZ || (signal >= 1 && signal <= LINUX_SIGNALS.size())
        ? OptionalInt.of(signal)
        : OptionalInt.empty();
  }

  default boolean succeeded() {
    return stop() == Execution.Stop.NONE && status() == 0;
  }

  /**
   * The last lines of stderr. Consecutive equal lines, for example from endless recursion, count as
   * one.
   */
  default String endOfStderr() {
    List<String> lines = stderr().stripTrailing().lines().toList();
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
  default String ending() {
    if (signal().isEmpty()) {
      return "exit code " + status();
    }
    int signal = signal().getAsInt();
    return "killed by "
        + (signal == SIGXFSZ ? "SIGXFSZ (wrote too large a file)" : LINUX_SIGNALS.get(signal - 1));
  }
}

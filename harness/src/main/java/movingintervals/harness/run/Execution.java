package movingintervals.harness.run;

import java.util.List;

/**
 * How a run went.
 *
 * @param status the exit code, or 128 plus the number of the signal, as a shell reports it
 * @param stderr its beginning and its end, if it was long
 */
public record Execution(
    Stop stop, int status, long cpuMs, long wallMs, long peakKiB, String stdout, String stderr) {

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

  public boolean succeeded() {
    return stop == Stop.NONE && status == 0;
  }

  /** The exit code or the signal, in words. */
  public String ending() {
    int signal = status - SIGNAL_BASE;
    if (signal == SIGXFSZ) {
      return "killed by SIGXFSZ (wrote too large a file)";
    }
    return signal >= 1 && signal <= LINUX_SIGNALS.size()
        ? "killed by " + LINUX_SIGNALS.get(signal - 1)
        : "exit code " + status;
  }
}

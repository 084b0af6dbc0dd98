package movingintervals.harness.run;

import movingintervals.harness.support.Data;

/**
 * A measured run, in a process of its own.
 *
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
    boolean starved)
    implements RunResult {

  /** The limit at which the run was stopped. */
  public enum Stop {
    NONE,
    CPU,
    WALL,
    MEMORY,
    OUTPUT,
    TASKS
  }

  public Execution stoppedAt(Stop limit) {
    return new Execution(
        limit, status, cpuMs, wallMs, peakKiB, output, stderr, stderrBytes, starved);
  }
}

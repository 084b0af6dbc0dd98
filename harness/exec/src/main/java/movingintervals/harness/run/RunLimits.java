package movingintervals.harness.run;

/** Where a run is stopped. */
public record RunLimits(long cpuMs, long wallMs, long memoryKiB, long outputMiB) {
  public static final int OUTPUT_MIB = 8;

  /** Processes and threads together. */
  public static final int TASKS = 96;

  public RunLimits(long cpuMs, long wallMs, long memoryKiB) {
    this(cpuMs, wallMs, memoryKiB, OUTPUT_MIB);
  }

  /** The wall limit is twice the time limit and one second, which ends a blocked program. */
  public static RunLimits of(long cpuMs, long memoryKiB) {
    return new RunLimits(cpuMs, 2 * cpuMs + 1000, memoryKiB);
  }

  public RunLimits withOutput(long mib) {
    return new RunLimits(cpuMs, wallMs, memoryKiB, mib);
  }

  /** The limit at which a run was stopped, as in "it took ...". */
  public String describe(Execution.Stop stop) {
    return switch (stop) {
      case NONE -> "no more than its limits";
      case CPU -> "more than " + cpuMs + " ms of CPU time";
      case WALL -> "more than " + wallMs + " ms of wall time";
      case MEMORY -> "more than " + (memoryKiB >> 10) + " MiB of memory";
      case OUTPUT -> "more than " + outputMiB + " MiB of output";
      case TASKS -> "more than " + TASKS + " processes and threads";
    };
  }

  /** Beyond the memory limit, so that endless recursion meets that limit first. */
  long stackKiB() {
    return 2 * memoryKiB;
  }
}

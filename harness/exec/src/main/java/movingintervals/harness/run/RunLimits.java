package movingintervals.harness.run;

/** The limits at which a run is stopped. */
public record RunLimits(long cpuMs, long wallMs, long memoryKiB, long outputMiB) {
  public static final int OUTPUT_MIB = 8;

  /** Processes and threads together. */
  public static final int TASKS = 96;

  public RunLimits(long cpuMs, long wallMs, long memoryKiB) {
    this(cpuMs, wallMs, memoryKiB, OUTPUT_MIB);
  }

  /** The wall limit is twice the time limit plus one second. It ends a program that is blocked. */
  public static RunLimits of(long cpuMs, long memoryKiB) {
    return new RunLimits(cpuMs, 2 * cpuMs + 1000, memoryKiB);
  }

  public RunLimits withOutput(long mib) {
    return new RunLimits(cpuMs, wallMs, memoryKiB, mib);
  }

  /** Describes the limit at which a run was stopped. The text completes the phrase "it took". */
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

  /**
   * The stack is larger than the memory limit, so that endless recursion reaches the memory limit
   * first.
   */
  long stackKiB() {
    return 2 * memoryKiB;
  }
}

package movingintervals.harness.run;

/** Where a run is stopped. */
public record RunLimits(long cpuMs, long wallMs, long memoryKiB) {
  public static final int OUTPUT_MIB = 8;

  /** Processes and threads together. */
  public static final int TASKS = 96;

  /** The wall limit is twice the time limit and one second, which ends a blocked program. */
  public static RunLimits of(long cpuMs, long memoryKiB) {
    return new RunLimits(cpuMs, 2 * cpuMs + 1000, memoryKiB);
  }

  /** Beyond the memory limit, so that endless recursion meets that limit first. */
  long stackKiB() {
    return 2 * memoryKiB;
  }
}

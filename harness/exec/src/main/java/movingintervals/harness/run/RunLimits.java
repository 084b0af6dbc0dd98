package movingintervals.harness.run;

import movingintervals.harness.support.UserFiles;

/**
 * The limits at which a run is stopped.
 *
 * @param keepsAll whether stderr and a dialogue are kept up to the output limit, and not only their
 *     ends
 */
public record RunLimits(long cpuMs, long wallMs, long memoryKiB, long outputMiB, boolean keepsAll) {
  public static final int OUTPUT_MIB = 8;

  /** Processes and threads together. */
  public static final int TASKS = 96;

  public RunLimits(long cpuMs, long wallMs, long memoryKiB, long outputMiB) {
    this(cpuMs, wallMs, memoryKiB, outputMiB, false);
  }

  public RunLimits(long cpuMs, long wallMs, long memoryKiB) {
    this(cpuMs, wallMs, memoryKiB, OUTPUT_MIB);
  }

  /** The wall limit is twice the time limit plus one second. It ends a program that is blocked. */
  public static RunLimits of(long cpuMs, long memoryKiB) {
    return new RunLimits(cpuMs, 2 * cpuMs + 1000, memoryKiB);
  }

  /** The least time limit whose wall limit is at least this. */
  public static long cpuMsToAllow(long wallMs) {
    return (wallMs - of(0, 0).wallMs() + 1) / 2;
  }

  public RunLimits keepingAll(boolean all) {
    return new RunLimits(cpuMs, wallMs, memoryKiB, outputMiB, all);
  }

  /** How many bytes to keep of a text of which usually only a few are kept. */
  int bytesToKeep(int usual) {
    return keepsAll ? (int) Math.min(outputMiB, UserFiles.MAX_DATA_MIB) << 20 : usual;
  }

  public RunLimits withCpu(long ms) {
    return new RunLimits(ms, wallMs, memoryKiB, outputMiB, keepsAll);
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

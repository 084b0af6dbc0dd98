package movingintervals.harness.run;

/** What a process and all its descendants have used so far. */
public record Usage(long cpuMs, long peakKiB, int tasks) {}

package movingintervals.harness.run;

/** What a process and all its descendants have used so far. */
record Usage(long cpuMs, long peakKiB, int tasks) {}

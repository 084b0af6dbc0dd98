package movingintervals.harness.judge;

import movingintervals.harness.problem.Verdict;

/**
 * The verdict on one run.
 *
 * @param apartFromTime the verdict if there were no time limit; TLE if the run was cut short
 * @param output the start of what the program printed
 */
public record TestResult(
    Verdict verdict,
    Verdict apartFromTime,
    String message,
    long cpuMs,
    long wallMs,
    long peakKiB,
    String output) {

  public boolean passed() {
    return verdict == Verdict.AC;
  }

  /** Whether the run was stopped for time. */
  public boolean cutShort() {
    return apartFromTime == Verdict.TLE;
  }
}

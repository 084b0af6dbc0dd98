package movingintervals.harness.judge;

import java.io.Serializable;
import java.util.Optional;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.run.Dialogue;

/**
 * What became of one run.
 *
 * @param untimed the ruling if there were no time limit; TLE if the run was cut short
 * @param lateness the ruling on its time, if that passed a limit
 * @param starved whether the timed run spent most of its time waiting for a core
 */
public record TestResult(
    Ruling untimed,
    Optional<Ruling> lateness,
    long cpuMs,
    long wallMs,
    long peakKiB,
    boolean starved,
    Traces traces)
    implements Serializable {
  /**
   * What the programs left behind.
   *
   * @param output the start of what the solution printed
   * @param stderr the end of what it printed there
   * @param check the jury's word, if it came to that
   */
  public record Traces(
      String output, String stderr, Dialogue dialogue, Optional<CheckerResult> check)
      implements Serializable {}

  public Verdict verdict() {
    return ruling().verdict();
  }

  public String message() {
    return ruling().reason();
  }

  public String output() {
    return traces.output();
  }

  public String stderr() {
    return traces.stderr();
  }

  public boolean passed() {
    return verdict() == Verdict.AC;
  }

  /** Whether the run was stopped for time. */
  public boolean cutShort() {
    return untimed.verdict() == Verdict.TLE;
  }

  /** Whether it failed in a way that no busy machine can cause. */
  public boolean failedApartFromTime() {
    return untimed.verdict() != Verdict.AC && !cutShort();
  }

  /**
   * Joins this run with a repeat on the same input. Noise only ever adds time, so the time is that
   * of the run less hurt by it. Any other failure of either run stands.
   */
  public TestResult withRepeat(TestResult again) {
    boolean firstIsFaster =
        verdict() != Verdict.TLE && (again.verdict() == Verdict.TLE || cpuMs <= again.cpuMs);
    TestResult timed = firstIsFaster ? this : again;
    TestResult shown = failedApartFromTime() ? this : again.failedApartFromTime() ? again : timed;
    Optional<Ruling> late =
        Optional.of(timed.ruling()).filter(ruling -> ruling.verdict() == Verdict.TLE);
    return new TestResult(
        shown.untimed, late, timed.cpuMs, timed.wallMs, shown.peakKiB, timed.starved, shown.traces);
  }

  /** Returns this result, unless a busy machine may be why it took longer than the threshold. */
  public TestResult requireClearOf(long thresholdMs, String test) {
    if (starved
        && cpuMs > thresholdMs
        && cpuMs <= BusyMachine.SLOWDOWN * thresholdMs
        && !failedApartFromTime()) {
      throw BusyMachine.fault(
          "a run on "
              + test
              + " took "
              + cpuMs
              + " ms, and may take under "
              + thresholdMs
              + " ms on an idle machine");
    }
    return this;
  }

  /** As the pass after an earlier one, with the larger of each figure. */
  TestResult after(TestResult earlier) {
    return new TestResult(
        untimed,
        lateness,
        Math.max(cpuMs, earlier.cpuMs),
        Math.max(wallMs, earlier.wallMs),
        Math.max(peakKiB, earlier.peakKiB),
        starved || earlier.starved,
        traces);
  }

  /** Only the message of a failure shows the traces, and a failure is always run again. */
  TestResult withoutTraces() {
    return new TestResult(
        untimed,
        lateness,
        cpuMs,
        wallMs,
        peakKiB,
        false,
        new Traces("", "", Dialogue.NONE, traces.check()));
  }

  private Ruling ruling() {
    return untimed.outranksLateness() ? untimed : lateness.orElse(untimed);
  }
}

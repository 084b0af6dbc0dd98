package movingintervals.harness.judge;

import java.io.Serializable;
import java.util.Optional;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.run.Dialogue;

/**
 * The result of one run.
 *
 * @param untimed the verdict if there were no time limit; TLE if the run was stopped for time
 * @param lateness the TLE verdict, if the run exceeded a time limit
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
   * What the programs printed.
   *
   * @param output the start of the solution's output
   * @param stderr the end of the solution's stderr
   * @param check the result of the checker or the interactor, if there is one
   */
  public record Traces(
      String output,
      String stderr,
      Dialogue dialogue,
      Optional<CheckerResult> check,
      Optional<SavedRun> saved)
      implements Serializable {
    public Traces(String output, String stderr, Dialogue dialogue, Optional<CheckerResult> check) {
      this(output, stderr, dialogue, check, Optional.empty());
    }
  }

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
   * Combines this run with a repeated run on the same input. A busy machine only adds time, so the
   * time of the faster run is used. If either run failed for a reason other than time, that failure
   * is kept.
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

  /**
   * Returns this result, or throws if a busy machine may be the reason why it took longer than the
   * threshold.
   */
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

  /**
   * Combines this pass with an earlier pass. The result has the larger time and memory of the two.
   */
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

  /**
   * Drops the traces before the result is cached. Only the report of a failure shows them, and that
   * report always comes from new runs.
   */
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

  TestResult savedIn(SavedRun files) {
    return new TestResult(
        untimed,
        lateness,
        cpuMs,
        wallMs,
        peakKiB,
        starved,
        new Traces(
            traces.output(),
            traces.stderr(),
            traces.dialogue(),
            traces.check(),
            Optional.of(files)));
  }

  private Ruling ruling() {
    return untimed.outranksLateness() ? untimed : lateness.orElse(untimed);
  }
}

package movingintervals.harness.judge;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.executor.Executor;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Crash;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import org.apache.commons.lang3.StringUtils;

/** Turns the end of a measured run into a verdict with its reason. */
record Rulings(Limits limits, Executor executor) {
  private static final int LONGEST_REASON = 200;
  private static final int LONGEST_CAUSE = 140;

  static TestResult result(
      Program program,
      Execution run,
      Ruling untimed,
      Optional<Ruling> lateness,
      TestResult.Traces traces) {
    return new TestResult(
        withToolName(untimed, program),
        lateness.map(late -> withToolName(late, program)),
        run.cpuMs(),
        run.wallMs(),
        run.peakKiB(),
        run.starved(),
        traces);
  }

  Ruling ruling(Program program, Execution run, RunLimits stops, Optional<CheckerResult> check)
      throws IOException {
    if (run.stop() == Execution.Stop.NONE) {
      executor.requireFairRun(program, run, limits.memoryKiB());
    }
    return switch (run.stop()) {
      case NONE -> finished(program, run, check);
      case CPU -> tooSlow();
      case WALL -> tooLate(true);
      case MEMORY -> new Ruling(Verdict.MLE, "more than " + limits.memoryMiB() + " MiB of memory");
      case OUTPUT -> new Ruling(Verdict.OLE, stops.describe(run.stop()));
      case TASKS -> new Ruling(Verdict.RTE, stops.describe(run.stop()));
    };
  }

  Optional<Ruling> lateness(Execution run) {
    return run.cpuMs() > limits.timeMs()
        ? Optional.of(tooSlow())
        : Optional.of(tooLate(run.stop() == Execution.Stop.WALL))
            .filter(late -> run.wallMs() > wallLimitMs());
  }

  /** Whether a run that was judged under other limits gets the same verdict under these. */
  boolean wouldEndAlike(TestResult result) {
    return result.verdict() == Verdict.TLE
        ? result.cutShort() && result.cpuMs() > BusyMachine.SLOWDOWN * limits.timeMs()
        : result.cpuMs() <= limits.timeMs() && result.wallMs() <= wallLimitMs();
  }

  /**
   * The time-out that these limits would have made of a run under longer ones. Empty if the run was
   * in time, or failed in another way.
   */
  Optional<TestResult> asTimeOut(Program program, TestResult run) {
    boolean isSlow = run.cpuMs() > limits.timeMs();
    if (run.failedApartFromTime() || !(isSlow || run.wallMs() > wallLimitMs())) {
      return Optional.empty();
    }
    Ruling late = withToolName(isSlow ? tooSlow() : tooLate(true), program);
    return Optional.of(
        new TestResult(
            late,
            Optional.of(late),
            run.cpuMs(),
            run.wallMs(),
            run.peakKiB(),
            run.starved(),
            new TestResult.Traces(
                run.output(),
                run.stderr(),
                run.traces().dialogue(),
                Optional.empty(),
                run.traces().saved())));
  }

  private static Ruling finished(Program program, Execution run, Optional<CheckerResult> check) {
    if (check.filter(CheckerResult::isOk).isPresent()) {
      return new Ruling(Verdict.AC, check.get().comment());
    }
    Optional<Crash> crash = Crash.in(run.stderr(), program);
    Optional<String> exception =
        crash.map(found -> StringUtils.abbreviate(found.cause(), LONGEST_CAUSE));
    String line = crash.map(Crash::place).orElse("");
    // Java exits with 0 when a thread other than main dies, so the exit code is not enough.
    if (program.language().ranOutOfMemory(run.stderr())) {
      return new Ruling(Verdict.MLE, exception.orElse("out of memory") + line);
    }
    if (check.isEmpty()) {
      return new Ruling(
          Verdict.RTE, exception.map(name -> name + "; ").orElse("") + run.ending() + line);
    }
    return rejection(
        check.get(), exception.map(name -> "; stderr shows " + name + line).orElse(""));
  }

  static Ruling rejection(CheckerResult check, String more) {
    return new Ruling(
        check.kind() == CheckerResult.Kind.WA ? Verdict.WA : Verdict.PE, check.comment() + more);
  }

  private long wallLimitMs() {
    return RunLimits.of(limits.timeMs(), 0).wallMs();
  }

  Ruling tooSlow() {
    return new Ruling(Verdict.TLE, "more than " + limits.timeMs() + " ms of CPU time");
  }

  private Ruling tooLate(boolean sleptThrough) {
    return new Ruling(
        Verdict.TLE,
        "more than " + wallLimitMs() + " ms of wall time: asleep or blocked",
        sleptThrough);
  }

  /** Names the tool if the language has several, as a failure may be due to the one that ran. */
  private static Ruling withToolName(Ruling ruling, Program program) {
    boolean namesTool =
        ruling.verdict() != Verdict.AC && !program.language().fallbackTools().isEmpty();
    return new Ruling(
        ruling.verdict(),
        StringUtils.abbreviate(ruling.reason(), LONGEST_REASON)
            + (namesTool ? "; run by " + program.toolchain().toolName() : ""),
        ruling.sleptThrough());
  }
}

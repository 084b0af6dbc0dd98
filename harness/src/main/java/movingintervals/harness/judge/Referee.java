package movingintervals.harness.judge;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Crash;
import movingintervals.harness.language.Language;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** Runs a program on one input in a fresh process, and gives the verdict. Thread-safe. */
public record Referee(Problem problem, Limits limits, Runner runner) {
  private static final int LONGEST_REASON = 200;
  private static final int LONGEST_CAUSE = 140;
  private static final int OUTPUT_KEPT = 4096;

  /** The most resident memory that a program in this language may have. */
  public long memoryLimitKiB(Language language) {
    return limits.memoryKiB() + (language.memoryAllowanceMiB() << 10);
  }

  /**
   * Judges one run.
   *
   * @param cutMs when to stop it, which is later than the time limit if a margin is being measured
   */
  public TestResult judge(Program program, TestData test, long cutMs) throws IOException {
    RunLimits stops = RunLimits.of(cutMs, memoryLimitKiB(program.language()));
    Execution run = runner.run(program.command(limits.memoryMiB()), test.input(), stops);
    Ruling untimed =
        switch (run.stop()) {
          case NONE -> finished(program, run, test);
          case CPU -> tooSlow();
          case WALL -> tooLate();
          case MEMORY ->
              new Ruling(Verdict.MLE, "more than " + limits.memoryMiB() + " MiB of memory");
          case OUTPUT -> new Ruling(Verdict.OLE, stops.describe(run.stop()));
          case TASKS -> new Ruling(Verdict.RTE, stops.describe(run.stop()));
        };
    Optional<Ruling> lateness =
        run.cpuMs() > limits.timeMs()
            ? Optional.of(tooSlow())
            : Optional.of(tooLate()).filter(late -> run.wallMs() > wallLimitMs());
    String printed = run.output().start(OUTPUT_KEPT);
    run.output().release();
    return new TestResult(
        worded(untimed, program),
        lateness.map(late -> worded(late, program)),
        run.cpuMs(),
        run.wallMs(),
        run.peakKiB(),
        printed,
        run.endOfStderr());
  }

  /** Where a language has several implementations, a failure may be due to the one that ran. */
  private static Ruling worded(Ruling ruling, Program program) {
    boolean namesTool =
        ruling.verdict() != Verdict.AC && !program.language().fallbackTools().isEmpty();
    return new Ruling(
        ruling.verdict(),
        StringUtils.abbreviate(ruling.reason(), LONGEST_REASON)
            + (namesTool ? "; run by " + program.toolchain().toolName() : ""));
  }

  /** The checker's word; FAIL is the jury's fault and never a verdict. */
  public Check check(TestData test, Data output) throws IOException {
    Check check = problem.jury().checker().check(test, output);
    if (check.kind() == Check.Kind.FAIL) {
      throw Fault.jury(
          "the checker of "
              + problem.name()
              + " failed on "
              + test.name()
              + ": "
              + check.comment());
    }
    return check;
  }

  private Ruling finished(Program program, Execution run, TestData test) throws IOException {
    Optional<Check> check =
        run.status() == 0 ? Optional.of(check(test, run.output())) : Optional.empty();
    if (check.filter(Check::isOk).isPresent()) {
      return new Ruling(Verdict.AC, check.get().comment());
    }
    Optional<Crash> crash = Crash.in(run.stderr(), program);
    Optional<String> exception =
        crash.map(found -> StringUtils.abbreviate(found.cause(), LONGEST_CAUSE));
    String line = crash.map(Crash::place).orElse("");
    // Java exits with 0 when a thread other than main dies, so the status alone does not tell.
    if (program.language().ranOutOfMemory(run.stderr())) {
      return new Ruling(Verdict.MLE, exception.orElse("out of memory") + line);
    }
    if (check.isEmpty()) {
      return new Ruling(
          Verdict.RTE, exception.map(name -> name + "; ").orElse("") + run.ending() + line);
    }
    return new Ruling(
        check.get().kind() == Check.Kind.WA ? Verdict.WA : Verdict.PE,
        check.get().comment() + exception.map(name -> "; stderr shows " + name + line).orElse(""));
  }

  private long wallLimitMs() {
    return RunLimits.of(limits.timeMs(), 0).wallMs();
  }

  private Ruling tooSlow() {
    return new Ruling(Verdict.TLE, "more than " + limits.timeMs() + " ms of CPU time");
  }

  private Ruling tooLate() {
    return new Ruling(
        Verdict.TLE, "more than " + wallLimitMs() + " ms of wall time: asleep or blocked");
  }
}

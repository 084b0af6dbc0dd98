package movingintervals.harness.judge;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.OptionalInt;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Crash;
import movingintervals.harness.language.Language;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;
import ru.ifmo.testlib.Outcome;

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
  public TestResult judge(Program program, String input, String answer, long cutMs)
      throws IOException {
    RunLimits stops = RunLimits.of(cutMs, memoryLimitKiB(program.language()));
    Execution run =
        runner.run(
            program.command(limits.memoryMiB()), input.getBytes(StandardCharsets.UTF_8), stops);
    Ruling untimed =
        switch (run.stop()) {
          case NONE -> finished(program, run, input, answer);
          case CPU -> tooSlow();
          case WALL -> tooLate();
          case MEMORY ->
              new Ruling(Verdict.MLE, "more than " + limits.memoryMiB() + " MiB of memory");
          case OUTPUT ->
              new Ruling(Verdict.OLE, "more than " + RunLimits.OUTPUT_MIB + " MiB of output");
          case TASKS ->
              new Ruling(Verdict.RTE, "more than " + RunLimits.TASKS + " processes and threads");
        };
    Optional<Ruling> lateness =
        run.cpuMs() > limits.timeMs()
            ? Optional.of(tooSlow())
            : Optional.of(tooLate()).filter(late -> run.wallMs() > wallLimitMs());
    return new TestResult(
        worded(untimed, program),
        lateness.map(late -> worded(late, program)),
        run.cpuMs(),
        run.wallMs(),
        run.peakKiB(),
        StringUtils.abbreviate(run.stdout(), OUTPUT_KEPT),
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

  /** The checker's outcome; FAIL is the jury's fault and never a verdict. */
  public Outcome check(String input, String output, String answer) {
    Outcome outcome = problem.check(input, output, answer);
    if (outcome.getType() == Outcome.Type.FAIL) {
      throw Fault.jury("the checker of " + problem.name() + " failed: " + outcome.getComment());
    }
    return outcome;
  }

  private Ruling finished(Program program, Execution run, String input, String answer) {
    Optional<Outcome> outcome =
        run.status() == 0 ? Optional.of(check(input, run.stdout(), answer)) : Optional.empty();
    if (outcome.filter(checked -> checked.getType() == Outcome.Type.OK).isPresent()) {
      return new Ruling(Verdict.AC, outcome.get().getComment());
    }
    Optional<Crash> crash = Crash.in(run.stderr(), program);
    Optional<String> exception =
        crash.map(found -> StringUtils.abbreviate(found.cause(), LONGEST_CAUSE));
    String line =
        crash
            .map(Crash::line)
            .filter(OptionalInt::isPresent)
            .map(at -> "; at line " + at.getAsInt())
            .orElse("");
    // Java exits with 0 when a thread other than main dies, so the status alone does not tell.
    if (program.language().ranOutOfMemory(run.stderr())) {
      return new Ruling(Verdict.MLE, exception.orElse("out of memory") + line);
    }
    if (outcome.isEmpty()) {
      return new Ruling(
          Verdict.RTE, exception.map(name -> name + "; ").orElse("") + run.ending() + line);
    }
    return new Ruling(
        outcome.get().getType() == Outcome.Type.WA ? Verdict.WA : Verdict.PE,
        outcome.get().getComment()
            + exception.map(name -> "; stderr shows " + name + line).orElse(""));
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

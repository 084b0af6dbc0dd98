package movingintervals.harness.fastpath;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Traits;
import movingintervals.harness.problem.Check;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.warm.FastPath;
import movingintervals.harness.warm.WarmProcess;
import movingintervals.harness.worker.Exchange;

/** One core's way to try cases: through a resident worker if it can, else by the real judge. */
public final class CaseRunner implements AutoCloseable {

  private static final String CRASH = "a crash";

  /**
   * A first look at a case.
   *
   * @param symptom empty for a pass; equal for two cases that fail in the same way
   * @param judged the real judge's result, if it was the one that looked
   */
  public record Trial(Optional<String> symptom, Optional<TestResult> judged) {
    /** Crashes are told apart by their exception or signal, without its details. */
    public static Trial of(TestResult result) {
      String kind = result.verdict() == Verdict.RTE ? result.message().split("[:;]", 2)[0] : "";
      return new Trial(
          result.passed() ? Optional.empty() : Optional.of(result.verdict() + kind),
          Optional.of(result));
    }

    public boolean passed() {
      return symptom.isEmpty();
    }

    /** Whether the fast path saw a crash, whose kind only the real judge can name. */
    public boolean crashed() {
      return symptom.filter(CRASH::equals).isPresent();
    }
  }

  private final Referee referee;
  private final WarmProcess worker;
  private Program program;
  private long cases;

  public CaseRunner(Program program, Referee referee, FastPath fastPath) {
    this.program = program;
    this.referee = referee;
    worker = new WarmProcess(fastPath, referee.runner());
    if (!referee.problem().task().runsPlainly()) {
      fastPath.giveUp("a run takes more than stdin and stdout");
    }
  }

  /** Runs another Java program in the same worker, or the same program with other arguments. */
  void switchTo(Program next) throws IOException {
    if (!next.folder().equals(program.folder())) {
      worker.switchTo(next);
    }
    program = next;
  }

  public Trial quickly(Case tried) throws IOException {
    // A worker lets a program write files and stderr, so the judge sees the cases 1, 2, 4, 8 and so
    // on.
    if (Long.bitCount(++cases) == 1 && referee.problem().follows(Rule.OUTPUT_LIMIT_COUNTS_ALL)) {
      return measured(tried);
    }
    WarmProcess.Reply reply = ask(tried, referee.limits().timeMs());
    if (reply instanceof WarmProcess.Ended ended) {
      return new Trial(symptomOf(ended, tried), Optional.empty());
    }
    return reply instanceof WarmProcess.Lost
        ? new Trial(Optional.of("the worker was lost"), Optional.empty())
        : measured(tried);
  }

  long timeLimitMs() {
    return referee.limits().timeMs();
  }

  public Trial measured(Case tried) throws IOException {
    return Trial.of(referee.judge(program, tried.data(), referee.limits().timeMs()));
  }

  /** A large case is worth a worker only where a start costs as much as that of a JVM. */
  BatchRunner.Glance glance(Case tried, long patienceMs) throws IOException {
    boolean isWarm =
        !tried.isLarge() || program.language().traits().worker() == Traits.WorkerKind.JVM;
    if (isWarm) {
      worker.prepare();
    }
    long began = System.nanoTime();
    WarmProcess.Reply reply = isWarm ? ask(tried, patienceMs) : new WarmProcess.Declined();
    long ms = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - began);
    if (reply instanceof WarmProcess.Ended ended) {
      return new BatchRunner.Glance(
          ended.status() != 0
              ? Verdict.RTE
              : symptomOf(ended, tried).isPresent() ? Verdict.WA : Verdict.AC,
          ms);
    }
    if (reply instanceof WarmProcess.Lost lost) {
      return new BatchRunner.Glance(lost.overdue() ? Verdict.TLE : Verdict.RTE, ms);
    }
    TestResult result = referee.judge(program, tried.data(), patienceMs);
    return new BatchRunner.Glance(result.untimed().verdict(), result.cpuMs());
  }

  private WarmProcess.Reply ask(Case tried, long patienceMs) throws IOException {
    return tried.options().reachTheSolution() || !referee.problem().task().runsPlainly()
        ? new WarmProcess.Declined()
        : worker.run(
            new Exchange(program.arguments(), tried.input().bytes(), Map.of()), patienceMs);
  }

  private Optional<String> symptomOf(WarmProcess.Ended ended, Case tried) throws IOException {
    if (ended.status() != 0) {
      return Optional.of(CRASH);
    }
    // The checker has passed the answer itself already.
    if (!tried.isStored() && ended.output().matches(tried.answer())) {
      return Optional.empty();
    }
    Check check = referee.check(tried.data(), ended.output());
    return check.isOk() ? Optional.empty() : Optional.of(check.kind().name());
  }

  @Override
  public void close() throws IOException {
    worker.close();
  }
}

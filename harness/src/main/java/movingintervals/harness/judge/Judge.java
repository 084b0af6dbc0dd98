package movingintervals.harness.judge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Predicate;
import movingintervals.harness.judge.Judgement.Run;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.TestCase;

/**
 * Takes a program through the tests on several cores. Results are taken in the tests' order, and a
 * run whose time is in doubt is repeated with nothing else running, so the number of cores changes
 * no verdict.
 */
public record Judge(Referee referee, int jobs) {
  /** Above this share of a time threshold, a busy machine could be the cause. */
  private static final double NEAR = 0.9;

  /**
   * How to judge.
   *
   * @param thresholdMs the CPU time on which some decision hangs
   * @param cutMs when to stop a first run, which is then repeated
   * @param cutAloneMs when to stop a repeated run
   * @param isLast whether the remaining tests are skipped after this result
   */
  public record Policy(
      long thresholdMs, long cutMs, long cutAloneMs, Predicate<TestResult> isLast) {
    /** As a contest's judge does it. */
    public static Policy ordinary(long timeLimitMs, boolean allTests) {
      return new Policy(
          timeLimitMs, timeLimitMs, timeLimitMs, result -> !allTests && !result.passed());
    }

    boolean doubts(TestResult result) {
      return result.verdict() == Verdict.TLE || result.cpuMs() > NEAR * thresholdMs;
    }
  }

  /** A judge for the problem. Warns of whatever keeps it from applying the limits in full. */
  public static Judge on(JudgingMachine machine, Problem problem) throws IOException {
    Limits limits = problem.limits().scaled(machine.timeScale());
    long stackKiB = machine.runner().maxStackKiB();
    if (stackKiB < limits.memoryKiB()) {
      machine
          .progress()
          .warn(
              "the hard stack limit is only "
                  + stackKiB
                  + " KiB, so deep recursion in native code may crash here and pass on a real judge;"
                  + " see 'ulimit -H -s'");
    }
    if (!machine.runner().isExact()) {
      machine
          .progress()
          .warn("time and memory are approximate on this system; see 'contest doctor'");
    }
    return new Judge(new Referee(problem, limits, machine.runner()), machine.jobs());
  }

  public Judgement judge(Build build, List<TestCase> tests, Policy policy, Consumer<Run> onRun)
      throws IOException {
    if (!(build instanceof Program program)) {
      return new Judgement(Optional.of(((Build.Failed) build).messages()), List.of());
    }
    List<Run> runs = new ArrayList<>();
    Consumer<Run> record = onRun.andThen(runs::add);
    while (runs.size() < tests.size() && !isOver(runs, policy)) {
      Optional<Run> doubted = runTogether(program, tests, runs, policy, record);
      if (doubted.isPresent()) {
        TestCase test = doubted.get().test();
        TestResult again = run(program, test, policy.cutAloneMs());
        record.accept(new Run(test, doubted.get().result().withRepeat(again)));
      }
    }
    return new Judgement(Optional.empty(), runs);
  }

  /** Records results until one is in doubt, and returns that one once every core is idle. */
  private Optional<Run> runTogether(
      Program program, List<TestCase> tests, List<Run> runs, Policy policy, Consumer<Run> record)
      throws IOException {
    // Once a time-out has been seen alone, later ones cannot change the program's verdict.
    boolean knownSlow = runs.stream().anyMatch(run -> run.result().cutShort());
    try (Workers workers = new Workers(jobs)) {
      for (Future<Run> pending :
          workers.startEach(
              tests.subList(runs.size(), tests.size()),
              test -> new Run(test, run(program, test, policy.cutMs())))) {
        Run run = Workers.await(pending);
        if (policy.doubts(run.result()) && !(knownSlow && run.result().cutShort())) {
          return Optional.of(run);
        }
        record.accept(run);
        if (isOver(runs, policy)) {
          break;
        }
      }
    }
    return Optional.empty();
  }

  private static boolean isOver(List<Run> runs, Policy policy) {
    return !runs.isEmpty() && policy.isLast().test(runs.get(runs.size() - 1).result());
  }

  private TestResult run(Program program, TestCase test, long cutMs) throws IOException {
    return referee.judge(program, test.data(), cutMs);
  }
}

package movingintervals.harness.judge;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import movingintervals.harness.judge.Judgement.Run;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.run.BusyMachine;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestCase;

/**
 * Runs a program on the tests, on several cores. Results are recorded in the order of the tests,
 * and a run whose time cannot be trusted is repeated while nothing else runs. So the number of
 * cores changes no verdict.
 */
public record Judge(Referee referee, Scheduler scheduler, Optional<ResultCache> cache) {

  /**
   * How to judge.
   *
   * @param thresholdMs the CPU time on which a decision depends; a run near or above it is repeated
   * @param cutMs the CPU time at which a first run is stopped
   * @param cutAloneMs the CPU time at which a repeated run is stopped
   * @param isSatisfied whether the runs so far are enough for the caller
   * @param wants tests that the caller needs even if the grade does not depend on them
   * @param hasOwnDemand tests on which a time-out matters even after another one
   */
  public record RunPlan(
      long thresholdMs,
      long cutMs,
      long cutAloneMs,
      Predicate<List<Run>> isSatisfied,
      Predicate<TestCase> wants,
      Predicate<TestCase> hasOwnDemand) {
    public RunPlan(
        long thresholdMs,
        long cutMs,
        long cutAloneMs,
        Predicate<List<Run>> isSatisfied,
        Predicate<TestCase> wants) {
      this(thresholdMs, cutMs, cutAloneMs, isSatisfied, wants, test -> false);
    }

    public RunPlan withOwnDemands(Predicate<TestCase> tests) {
      return new RunPlan(thresholdMs, cutMs, cutAloneMs, isSatisfied, wants, tests);
    }

    /** Runs under one time limit until the caller has seen enough. */
    public static RunPlan until(long timeLimitMs, Predicate<List<Run>> isSatisfied) {
      return new RunPlan(timeLimitMs, timeLimitMs, timeLimitMs, isSatisfied, test -> false);
    }

    /** Runs as a contest's judge does: until the first failure, unless all tests are wanted. */
    public static RunPlan ordinary(long timeLimitMs, boolean allTests) {
      return new RunPlan(
          timeLimitMs,
          timeLimitMs,
          timeLimitMs,
          runs -> !allTests && !runs.get(runs.size() - 1).result().passed(),
          test -> allTests);
    }

    /**
     * For a program that should take longer than the margin. A run goes on until no busy machine
     * could explain its time, so that it seldom has to be repeated.
     */
    public static RunPlan pastAMargin(
        long timeLimitMs,
        long marginMs,
        Predicate<List<Run>> isSatisfied,
        Predicate<TestCase> wants) {
      return new RunPlan(
          timeLimitMs,
          (long) Math.ceil(BusyMachine.SLOWDOWN * marginMs),
          marginMs,
          isSatisfied,
          wants);
    }

    /** A plan for a single case, in which only the two times are used. */
    public static RunPlan ofOneRun(long thresholdMs, long cutMs) {
      return new RunPlan(thresholdMs, cutMs, cutMs, runs -> true, test -> false);
    }
  }

  /** A judge for the problem. Warns if this system cannot measure exactly. */
  public static Judge on(JudgingMachine machine, Problem problem) throws IOException {
    Limits limits = problem.limits().scaled(machine.timeScale());
    if (!machine.runner().isExact()) {
      machine
          .progress()
          .warn("time and memory are approximate on this system; see 'contest doctor'");
    }
    return new Judge(
        new Referee(problem, limits, machine.executor()), machine.scheduler(), Optional.empty());
  }

  public Confirmer confirmer(RunPlan plan) {
    return new Confirmer(referee, scheduler, plan);
  }

  public long timeLimitMs() {
    return referee.limits().timeMs();
  }

  public int jobs() {
    return scheduler.count();
  }

  public Judge keeping(ResultCache results) {
    return new Judge(referee, scheduler, Optional.of(results));
  }

  public Judge saving(SavedRun.Which runs) {
    return new Judge(referee.saving(runs), scheduler, cache);
  }

  public Judge under(Limits limits) {
    return new Judge(referee.under(limits), scheduler, cache);
  }

  public Judgement judge(Build build, List<TestCase> tests, RunPlan plan, Consumer<Run> onRun)
      throws IOException {
    return judge(build, tests, plan, List.of(), onRun);
  }

  /**
   * Judges a program, and reuses its earlier runs where they give the same verdict under these
   * limits.
   */
  public Judgement judge(
      Build build, List<TestCase> tests, RunPlan plan, List<Run> earlier, Consumer<Run> onRun)
      throws IOException {
    // Grades are computed only when all of the problem's tests are judged.
    List<String> names = tests.stream().map(TestCase::name).toList();
    boolean whole =
        referee.problem().files().grading().isPresent()
            && names.equals(referee.problem().readPlan().stream().map(PlannedTest::name).toList());
    return judge(
        build,
        tests,
        plan,
        earlier,
        onRun,
        whole ? TestCase.gradingOf(referee.problem(), tests) : Optional.empty());
  }

  /**
   * Contestants submit no outputs for the samples, so a folder of outputs is judged on them only if
   * there is no other test.
   */
  public static List<TestCase> testsFor(Build build, List<TestCase> tests) {
    boolean skipsSamples =
        build instanceof Program program
            && Outputs.is(program.language())
            && !tests.stream().allMatch(TestCase::isSample);
    return skipsSamples ? tests.stream().filter(test -> !test.isSample()).toList() : tests;
  }

  /** Judges without groups, so that only the plan decides which tests are run. */
  public Judgement judgeUngraded(
      Build build, List<TestCase> tests, RunPlan plan, List<Run> earlier, Consumer<Run> onRun)
      throws IOException {
    return judge(build, tests, plan, earlier, onRun, Optional.empty());
  }

  private Judgement judge(
      Build build,
      List<TestCase> tests,
      RunPlan plan,
      List<Run> earlier,
      Consumer<Run> onRun,
      Optional<Grading> grading)
      throws IOException {
    boolean hasScores = grading.filter(Grading::hasScores).isPresent();
    if (!(build instanceof Program program)) {
      return new Judgement(
          Optional.of(((Build.Failed) build).messages()), List.of(), Map.of(), hasScores);
    }
    ProgramRuns programRuns =
        new ProgramRuns(
            program,
            plan,
            grading.map(
                all -> new Scoresheet(Outputs.is(program.language()) ? all.withoutSamples() : all)),
            onRun);
    earlier.forEach(programRuns::recall);
    ResultCache results = cache.orElseGet(() -> new ResultCache(Optional.empty()));
    Function<TestCase, ResultCache.Key> keyOf =
        test ->
            new ResultCache.Key(
                test.identity(),
                referee.limits(),
                plan.thresholdMs(),
                plan.cutMs(),
                plan.cutAloneMs());
    tests.forEach(
        test ->
            results
                .find(keyOf.apply(test), programRuns::needsNoNewRun)
                .ifPresent(result -> programRuns.known.putIfAbsent(test.identity(), result)));
    programRuns.goThrough(testsFor(build, tests));
    programRuns.runs.stream()
        .filter(run -> !programRuns.isRecalled(run))
        .forEach(
            run ->
                results.add(
                    keyOf.apply(run.test()),
                    run.result(),
                    !programRuns.unconfirmed.contains(run.test().identity())));
    return new Judgement(
        Optional.empty(),
        programRuns.runs,
        programRuns.sheet.isEmpty() ? Map.of() : scheduler.onOne(programRuns.sheet.get()::grades),
        hasScores);
  }

  /** The runs of one program on the tests. A test that several subtasks share is run only once. */
  private final class ProgramRuns {
    private final Program program;
    private final RunPlan plan;
    private final Confirmer confirmer;
    private final Optional<Scoresheet> sheet;
    private final Consumer<Run> onRun;
    private final List<Run> runs = new ArrayList<>();
    private final Map<String, TestResult> known = new HashMap<>();
    private final Set<String> unconfirmed = new HashSet<>();

    /**
     * The time-outs that runs under longer limits have shown. They take the place of first runs.
     */
    private final Map<String, TestResult> timeOuts = new HashMap<>();

    private final Set<String> cutEarlier = new HashSet<>();
    private boolean knownSlow;

    ProgramRuns(Program program, RunPlan plan, Optional<Scoresheet> sheet, Consumer<Run> onRun) {
      this.program = program;
      this.plan = plan;
      confirmer = confirmer(plan);
      this.sheet = sheet;
      this.onRun = onRun;
    }

    /**
     * Uses a run that was made under another time limit, as far as it tells what a new run would
     * give.
     */
    void recall(Run run) {
      String test = run.test().identity();
      Optional<TestResult> timeOut =
          plan.cutMs() == timeLimitMs()
              ? referee.rulings().asTimeOut(program, run.result())
              : Optional.empty();
      timeOut.ifPresent(result -> timeOuts.put(test, result));
      if (timeOut.isPresent() && run.result().cutShort()) {
        cutEarlier.add(test);
      }

      if (referee.rulings().wouldEndAlike(run.result())) {
        known.put(test, timeOut.orElse(run.result()));
      }
    }

    boolean isRecalled(Run run) {
      return run.result().equals(timeOuts.get(run.test().identity()));
    }

    /**
     * Whether a run under another time limit, or another plan, clearly gives the result of a new
     * run.
     */
    boolean needsNoNewRun(TestResult other) {
      return referee.rulings().wouldEndAlike(other)
          && (other.cutShort() ? other.cpuMs() > plan.cutMs() : !confirmer.doubts(other));
    }

    void goThrough(List<TestCase> tests) throws IOException {
      Set<String> own = tests.stream().map(TestCase::identity).collect(Collectors.toSet());
      knownSlow = cutEarlier.stream().anyMatch(test -> !own.contains(test));
      Deque<TestCase> left = new ArrayDeque<>(tests);
      while (!left.isEmpty()) {
        TestResult earlier = known.get(left.element().identity());
        if (earlier != null) {
          accept(left, earlier); // first, as it may make other runs unnecessary
          continue;
        }
        Optional<TestResult> doubted = runTogether(left);
        if (doubted.isPresent()) {
          accept(left, confirmer.confirm(program, left.element().data(), doubted.get()));
        }
      }
    }

    /**
     * Runs tests in parallel and records their results. Stops early if a result removes tests from
     * the queue, or if a result must be confirmed, and returns the result in that second case.
     */
    private Optional<TestResult> runTogether(Deque<TestCase> left) throws IOException {
      try (Scheduler.Batch batch = scheduler.newBatch()) {
        Map<String, Future<TestResult>> pending = new HashMap<>();
        for (TestCase test : left) {
          if (!known.containsKey(test.identity())) {
            pending.computeIfAbsent(
                test.identity(),
                identity ->
                    timeOuts.containsKey(identity)
                        ? CompletableFuture.completedFuture(timeOuts.get(identity))
                        : batch.start(() -> firstRun(test)));
          }
        }
        for (int expected = left.size(); expected > 0 && left.size() == expected; expected--) {
          TestResult result = known.get(left.element().identity());
          if (result == null) {
            result =
                Interrupts.await(Objects.requireNonNull(pending.get(left.element().identity())));
            // After one confirmed time-out, later time-outs can change only a score, or a demand on
            // a part of the tests.
            if (knownSlow
                && result.cutShort()
                && sheet.isEmpty()
                && !plan.hasOwnDemand().test(left.element())) {
              unconfirmed.add(left.element().identity());
            } else if (confirmer.doubts(result)) {
              return Optional.of(result);
            }
          }
          accept(left, result);
        }
      }
      return Optional.empty();
    }

    private TestResult firstRun(TestCase test) throws IOException {
      TestResult result = referee.judge(program, test, plan);
      return result.starved() && scheduler.endLoans() && !result.failedApartFromTime()
          ? referee.judge(program, test, plan)
          : result;
    }

    private void accept(Deque<TestCase> left, TestResult result) throws IOException {
      Run run = new Run(left.remove(), result);
      known.put(run.test().identity(), result);
      knownSlow |= result.cutShort();
      runs.add(run);
      onRun.accept(run);
      if (sheet.isPresent()) {
        // A package's own grader is a program, so it must not run while another run is being timed
        // alone.
        scheduler.onOne(
            () -> {
              sheet.get().add(run.test().name(), result);
              return run;
            });
        if (!result.passed()) {
          left.removeIf(test -> !sheet.get().needs(test.name()) && !plan.wants().test(test));
        }
      } else if (plan.isSatisfied().test(runs)) {
        left.removeIf(plan.wants().negate());
      }
    }
  }
}

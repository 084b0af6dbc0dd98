package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestCase;

/**
 * Finds the submitted suspects: the given files and wrong submissions that pass the tests, and slow
 * submissions that barely fail them.
 */
record Suspects(JudgingMachine machine, Problem problem, List<TestCase> tests) {
  private static final Set<Expected> WRONG =
      EnumSet.complementOf(EnumSet.of(Expected.AC, Expected.OTHER));

  record Sorted(List<Suspect> passing, List<String> unjudged, Set<Build> declaredWrong) {}

  /** Judges all the given sources, and then as many wrong submissions as the budget allows. */
  Sorted classify(List<Source> given, TimeBudget forSubmissions) throws IOException {
    List<Suspect> passing = new ArrayList<>();
    Map<Build, Judgement> judged = new HashMap<>();
    List<Build> builds = Candidates.compile(machine, given);
    List<TestCase> sortedTests = new ArrayList<>(tests);
    sortedTests.sort(Comparator.comparingLong(test -> test.input().toFile().length()));
    for (int i = 0; i < given.size(); i++) {
      String name = given.get(i).file().toString();
      if (builds.get(i) instanceof Build.Failed failed) {
        throw Fault.usage(name + ": does not compile:\n" + failed.messages());
      }
      Judgement judgement = judge(name, builds.get(i), 1, sortedTests, TimeBudget.UNLIMITED);
      judged.put(builds.get(i), judgement);
      Optional<Judgement.Run> failure = judgement.firstFailure();
      if (failure.isPresent()) {
        machine
            .progress()
            .note(
                name
                    + " gets "
                    + failure.get().result().verdict()
                    + " on "
                    + failure.get().test().name()
                    + " already");
      } else {
        passing.add(new Suspect(name, (Build.Program) builds.get(i), given.get(i), false));
      }
    }
    List<String> skipped = new ArrayList<>();
    Set<Build> declaredWrong = new HashSet<>();
    List<Candidates.Compiled> runnable = Candidates.runnable(machine, problem, WRONG::contains);
    for (Candidates.Compiled wrong : runnable) {
      String name = wrong.submission().name();
      Judgement judgement = judged.get(wrong.program());
      if (judgement == null && forSubmissions.hasTime()) {
        judgement =
            judge(
                name,
                wrong.program(),
                wrong.submission().expected() == Expected.TLE ? Limits.MARGIN : 1,
                sortedTests,
                forSubmissions);
      }
      if (judgement == null
          || (judgement.failures().isEmpty() && judgement.runs().size() < tests.size())) {
        skipped.add(name);
      } else if (judgement.failures().isEmpty() && !losesPoints(judgement)) {
        boolean isBarelyStopped =
            judgement.max(TestResult::cpuMs) > Judge.on(machine, problem).timeLimitMs();
        if (!isBarelyStopped) {
          declaredWrong.add(wrong.program());
        }
        if (!builds.contains(wrong.program())) {
          passing.add(new Suspect(name, wrong.program(), wrong.source(), isBarelyStopped));
        }
      }
    }
    noteSkipped(skipped);
    problem.readSubmissions().stream()
        .filter(one -> WRONG.contains(one.expected()))
        .map(Submission::name)
        .filter(name -> runnable.stream().noneMatch(one -> one.submission().name().equals(name)))
        .forEach(skipped::add);
    return new Sorted(passing, skipped, declaredWrong);
  }

  private void noteSkipped(List<String> skipped) {
    if (!skipped.isEmpty()) {
      machine
          .progress()
          .note(
              "there was no time to judge "
                  + Printable.some(skipped, 3)
                  + "; name its file to include it in the search");
    }
  }

  /** A partial solution may pass every test, and get fewer points from the checker. */
  private static boolean losesPoints(Judgement judgement) {
    return judgement.runs().stream()
        .flatMap(run -> run.result().traces().check().flatMap(CheckerResult::points).stream())
        .anyMatch(points -> !points.isShare() || points.value() < 1);
  }

  /**
   * Judges a program under so many times the time limit, until it fails. The test that it fails
   * moves to the front of the list.
   */
  private Judgement judge(
      String name, Build build, long factor, List<TestCase> sortedTests, TimeBudget budget)
      throws IOException {
    Judge judge = Judge.on(machine, problem.withTimeLimit(factor * problem.limits().timeMs()));
    long limitMs = judge.timeLimitMs();
    Judge.RunPlan plan =
        Judge.RunPlan.until(
            limitMs, runs -> !runs.get(runs.size() - 1).result().passed() || budget.isSpent());
    Judgement judgement =
        judge.judge(
            build,
            sortedTests,
            plan,
            run -> machine.progress().report(run.asEvent(problem.name(), name)));
    judgement
        .firstFailure()
        .ifPresent(run -> sortedTests.add(0, sortedTests.remove(sortedTests.indexOf(run.test()))));
    return judgement;
  }
}

package movingintervals.harness.verify;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import movingintervals.harness.cache.Cache;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestSet;
import movingintervals.harness.verify.ProblemCheck.Needs;

/**
 * The verification of one problem. Each check starts as soon as it has what it needs, and all share
 * the cores.
 */
final class ProblemVerifier {
  private record Key(String machine, TestCache.Key tests, String judging, Set<String> checks)
      implements CacheKey.Value<Saved> {}

  /**
   * The cached results of the checks that need new tests.
   *
   * @param digests identifies the checked tests, because a generator that is not repeatable makes
   *     different tests under the same key
   */
  private record Saved(
      List<CheckResult> checks, Map<String, Coverage> extremes, int bruteForced, String digests)
      implements Serializable {}

  private final Verifier settings;
  private final JudgingMachine machine;
  private final String machineFingerprint;
  private final Problem problem;
  private final Part part;
  private final List<ProblemCheck> wanted;
  private final TestCache testCache;
  private final Map<String, Future<CheckResult>> results = new ConcurrentHashMap<>();

  ProblemVerifier(Verifier settings, String machineFingerprint, Problem problem, Part part) {
    this.part = part;
    wanted =
        Checks.ALL.stream()
            .filter(check -> part.checks().contains(check.name()))
            .collect(Collectors.toCollection(ArrayList::new));
    this.settings = settings;
    this.machineFingerprint = machineFingerprint;
    this.problem = problem;
    machine = settings.machine();
    testCache = new TestCache(machine);
  }

  Verification run() throws IOException {
    Cache cache = machine.workspace().cache();
    try (SubmissionsCheck submissions =
            new SubmissionsCheck(settings, machineFingerprint, problem, part.submissions());
        Scheduler.Batch checks = machine.scheduler().newCoordinators(Checks.ALL.size())) {
      Subject bare = new Subject(settings, problem, submissions);
      start(checks, bare, Needs.PACKAGE);
      problem.files().compileJury();
      Key key =
          machine
              .scheduler()
              .onOne(
                  () ->
                      new Key(
                          machineFingerprint,
                          TestCache.keyOf(problem, settings.seed()),
                          problem.fingerprintOfJudging(),
                          part.checks()));
      Optional<Saved> saved =
          settings.earlier() == Verifier.Earlier.REUSE ? cache.get(key) : Optional.empty();
      Optional<TestCache.Tests> cached =
          saved.isEmpty()
              ? Optional.empty()
              : machine
                  .scheduler()
                  .onOne(() -> testCache.find(problem, key.tests()))
                  .filter(tests -> saved.get().digests().equals(Fingerprint.of(tests.checksums())));
      if (cached.isPresent()) {
        saved
            .orElseThrow()
            .checks()
            .forEach(check -> results.put(check.name(), CompletableFuture.completedFuture(check)));
        Subject subject = bare.with(cached.get(), saved.orElseThrow().extremes());
        start(checks, subject, Needs.TESTS);
        return conclude(subject, problem.readPlan(), saved.orElseThrow().bruteForced());
      }
      cache.remove(key);
      return runOnNewTests(checks, bare, key);
    }
  }

  private Verification runOnNewTests(Scheduler.Batch checks, Subject bare, Key key)
      throws IOException {
    TestSet tests =
        TestSet.make(
            problem,
            settings.seed(),
            machine.workspace().newFolder(),
            machine.scheduler(),
            machine.progress());
    Subject subject = bare.with(tests);
    // Each shard makes its own tests, so each must fail if it cannot.
    if (!tests.isComplete() && !wanted.contains(Checks.VALIDITY)) {
      wanted.add(0, Checks.VALIDITY);
    }
    start(checks, subject, Needs.SOME_NEW_TESTS);
    // The other checks would give misleading results on an incomplete set of tests.
    if (!tests.isComplete()) {
      return conclude(
          subject, tests.made().stream().map(TestSet.Made::planned).toList(), tests.bruteForced());
    }
    machine.progress().begin(Event.Step.CHECKING_THE_JURY, "");
    if (wanted.contains(Checks.CHECKER)) {
      results.put(
          Checks.CHECKER.name(), CompletableFuture.completedFuture(Checks.CHECKER.run(subject)));
    }
    start(checks, subject, Needs.TESTS);
    start(checks, subject, Needs.ALL_NEW_TESTS);
    Verification verification = conclude(subject, problem.readPlan(), tests.bruteForced());
    testCache.keep(key.tests(), tests);
    FileTrees.remove(tests.folder());
    List<CheckResult> ofNewTests = new ArrayList<>();
    for (ProblemCheck check : wanted) {
      if (check.needs() == Needs.SOME_NEW_TESTS || check.needs() == Needs.ALL_NEW_TESTS) {
        ofNewTests.add(resultOf(check));
      }
    }
    // A failure is never cached, so it is always shown from a fresh run.
    if (ofNewTests.stream().allMatch(check -> check.obstacles().isEmpty())) {
      machine
          .workspace()
          .cache()
          .put(
              key,
              new Saved(
                  ofNewTests,
                  subject.extremes(),
                  tests.bruteForced(),
                  Fingerprint.of(subject.checksums())));
    }
    return verification;
  }

  private void start(Scheduler.Batch checks, Subject subject, Needs ready) {
    for (ProblemCheck check : wanted) {
      if (check.needs() == ready && !results.containsKey(check.name())) {
        boolean needsTheChecker = check.traits().contains(ProblemCheck.Trait.NEEDS_THE_CHECKER);
        results.put(
            check.name(),
            checks.start(
                () ->
                    needsTheChecker && !resultOf(Checks.CHECKER).failures().isEmpty()
                        ? check.skipped("the checker is broken")
                        : check.run(subject)));
      }
    }
  }

  private CheckResult resultOf(ProblemCheck check) throws IOException {
    Future<CheckResult> result = results.get(check.name());
    return result == null
        ? check.skipped("some tests could not be made")
        : Interrupts.await(result);
  }

  private Verification conclude(Subject subject, List<PlannedTest> tests, int bruteForced)
      throws IOException {
    List<CheckResult> checks = new ArrayList<>();
    for (ProblemCheck check : wanted) {
      checks.add(
          settings.unrunnable() == Verifier.Unrunnable.FAIL
              ? resultOf(check).withSkipsForbidden()
              : resultOf(check));
    }
    SubmissionsCheck submissions = subject.submissions();
    return new Verification(
        problem,
        submissions.limits(),
        tests,
        bruteForced,
        subject.extremes(),
        submissions.rows(),
        SubtaskTable.of(problem, submissions.rows()),
        submissions.skipped(),
        checks,
        subject.made().isEmpty(),
        part.isWhole());
  }
}

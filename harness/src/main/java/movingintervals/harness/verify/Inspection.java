package movingintervals.harness.verify;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.document.Prose;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.testset.Checksums;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/** The verification of one problem. Its parts overlap, and share the cores with other problems. */
record Inspection(Verifier settings, String memory, Problem problem) {
  Verification run() throws IOException {
    JudgingMachine machine = settings.machine();
    TestCache cache = new TestCache(machine);
    try (SubmissionsCheck submissions = new SubmissionsCheck(settings, memory, problem);
        Cores.Batch aside = machine.cores().newBatch()) {
      Future<CheckResult> statement = aside.start(this::statementCheck);
      problem.files().compileJury();
      TestCache.Key testsKey =
          machine.cores().onOne(() -> TestCache.keyOf(problem, settings.seed()));
      Key key = new Key(memory, testsKey, problem.limits(), problem.fingerprintOfJudging());
      Optional<Kept> kept =
          settings.earlier() == Verifier.Earlier.REUSE
              ? machine.workspace().cache().get(key)
              : Optional.empty();
      Optional<TestCache.Tests> stored =
          kept.isEmpty()
              ? Optional.empty()
              : machine
                  .cores()
                  .onOne(() -> cache.find(problem, testsKey))
                  .filter(tests -> kept.get().isAbout(tests.checksums()));
      if (stored.isPresent()) {
        submissions.judgeOn(stored.get().cases());
        return conclude(
            kept.orElseThrow().audit(),
            stored.get().cases(),
            stored.get().checksums(),
            submissions,
            statement,
            true);
      }
      machine.workspace().cache().remove(key);
      TestSet tests =
          TestSet.make(
              problem,
              settings.seed(),
              machine.workspace().newFolder(),
              machine.cores(),
              machine.progress());
      if (!tests.isComplete()) {
        Audit validity = Audit.ofValidity(problem, tests);
        return new Verification(
            problem,
            submissions.limits(),
            tests.made().stream().map(TestSet.Made::planned).toList(),
            validity.bruteForced(),
            validity.extremes(),
            List.of(),
            List.of(),
            withTheRestSkipped(
                Stream.concat(Stream.of(formatCheck()), validity.checks().stream()).toList()),
            false);
      }
      Audit audit = auditBeside(submissions, tests);
      Verification result =
          conclude(audit, tests.tests(), tests.checksums(), submissions, statement, false);
      cache.keep(testsKey, tests);
      FileTrees.remove(tests.folder());
      if (audit.mayBeReused()) {
        machine
            .workspace()
            .cache()
            .put(key, new Kept(audit, tests.checksums().entries().toString()));
      }
      return result;
    }
  }

  private record Key(String machine, TestCache.Key tests, Limits limits, String judging)
      implements CacheKey.Value<Kept> {}

  /** A generator that is not repeatable gives other tests under the same key. */
  private record Kept(Audit audit, String digests) implements Serializable {
    boolean isAbout(Checksums tests) {
      return digests.equals(tests.entries().toString());
    }
  }

  private Audit auditBeside(SubmissionsCheck submissions, TestSet tests) throws IOException {
    Cores cores = settings.machine().cores();
    settings.machine().progress().begin(Event.Step.CHECKING_THE_JURY, "");
    CheckResult checker = new CheckerCheck(problem, tests, cores).run().byTheStandardsOf(problem);
    try (Cores.Batch aside = cores.newCoordinators(1)) {
      Future<Audit> audit = aside.start(() -> Audit.of(problem, tests, checker, cores));
      if (checker.failures().isEmpty()) {
        submissions.judgeOn(tests.tests());
      } else {
        submissions.result().skip("the checker is broken");
      }
      return Interrupts.await(audit);
    }
  }

  private Verification conclude(
      Audit audit,
      List<TestCase> tests,
      Checksums checksums,
      SubmissionsCheck submissions,
      Future<CheckResult> statement,
      boolean isReused)
      throws IOException {
    List<CheckResult> checks = new ArrayList<>(audit.checks());
    checks.add(formatCheck());
    checks.add(new DialoguesCheck(problem, settings.machine()).run(tests));
    checks.add(new PinnedDigests(problem).check(checksums, settings.digests()));
    checks.add(bruteForceCheck(audit.bruteForced()));
    checks.add(Interrupts.await(statement));
    checks.add(submissions.result());
    checks.sort(Comparator.comparing(CheckResult::name));
    return new Verification(
        problem,
        submissions.limits(),
        problem.readPlan(),
        audit.bruteForced(),
        audit.extremes(),
        submissions.rows(),
        submissions.skipped(),
        checks,
        isReused);
  }

  private static List<CheckResult> withTheRestSkipped(List<CheckResult> done) {
    return Stream.of(CheckName.values())
        .map(
            name ->
                done.stream()
                    .filter(check -> check.name() == name)
                    .findAny()
                    .orElseGet(() -> new CheckResult(name).skip("some tests could not be made")))
        .toList();
  }

  private CheckResult formatCheck() throws IOException {
    return new CheckResult(CheckName.FORMAT).failEach(problem.files().formatErrors());
  }

  private CheckResult bruteForceCheck(int bruteForced) {
    CheckResult result = new CheckResult(CheckName.BRUTE_FORCE);
    if (bruteForced > 0) {
      return result;
    }
    return problem
        .jury()
        .answers()
        .bruteForceName()
        .map(
            name ->
                result.fail(
                    "the brute force "
                        + name
                        + " confirmed no answer: it has to finish some small test within the time limit"))
        .orElseGet(() -> result.notApplicable("no brute force takes any of the tests"));
  }

  /** It never fails: tests are often ready before their statement. */
  private CheckResult statementCheck() throws IOException {
    CheckResult result = new CheckResult(CheckName.STATEMENT);
    if (!problem.follows(Rule.MARKDOWN_STATEMENT)) {
      return result.notApplicable(Audit.ONLY_OUR_FORMAT);
    }
    if (!Files.exists(problem.folder().resolve(Prose.STATEMENT))) {
      return result.notApplicable("there is no " + Prose.STATEMENT);
    }
    try {
      // The library that sets formulas is not thread-safe.
      synchronized (Inspection.class) {
        Prose.statementOf(problem);
      }
      return result;
    } catch (Fault defect) {
      // Verifying must not need a JDK that can draw text.
      return defect.exitCode() == Fault.JURY_OR_TOOL
          ? result.skip(defect.getMessage())
          : result
              .warn(defect.getMessage() + "; 'statement' and 'export' will refuse it")
              .skip("it could not be read to its end");
    }
  }
}

package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Future;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.ResultCache;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestCase;

/** Checks each of a problem's submissions against what its package expects of it. */
final class SubmissionsCheck implements AutoCloseable {
  private static final int NAMES_SHOWN = 3;
  private static final int SUBTASKS_SHOWN = 8;

  private record Key(
      String machine, String problem, String program, Expected expected, String judging)
      implements CacheKey.Value<ResultCache.Saved> {}

  private record Compiled(Submission submission, Build build, Key key, ResultCache results) {}

  private record Checked(Verification.Row row, CheckFindings findings) {}

  private final JudgingMachine machine;
  private final Verifier settings;
  private final String machineFingerprint;
  private final Scheduler.Batch compilers;
  private final Map<Submission, Future<Build>> builds = new LinkedHashMap<>();
  private final List<Verification.Row> rows = new ArrayList<>();
  private final List<Verification.Skipped> skipped = new ArrayList<>();
  private Problem problem;
  private boolean anAcceptedOneRuns;

  /** Starts to compile the submissions at once, because that needs no tests. */
  SubmissionsCheck(
      Verifier settings, String machineFingerprint, Problem problem, Set<String> wanted)
      throws IOException {
    machine = settings.machine();
    this.settings = settings;
    this.machineFingerprint = machineFingerprint;
    this.problem = problem;
    List<Submission> runnable = new ArrayList<>();
    for (Submission submission : problem.readSubmissions()) {
      Optional<String> obstacle = Candidates.obstacleTo(machine, problem, submission);
      anAcceptedOneRuns |= obstacle.isEmpty() && submission.expected() == Expected.AC;
      if (wanted.contains(submission.name())) {
        obstacle.ifPresentOrElse(
            reason -> skipped.add(new Verification.Skipped(submission, reason)),
            () -> runnable.add(submission));
      }
    }
    compilers = machine.scheduler().newBatch();
    runnable.forEach(
        submission -> builds.put(submission, compilers.start(() -> compile(submission))));
  }

  /** The limits that were applied, with the inferred time limit and the time scale. */
  Limits limits() {
    return problem.limits().scaled(machine.timeScale());
  }

  List<Verification.Row> rows() {
    return rows;
  }

  List<Verification.Skipped> skipped() {
    return skipped;
  }

  CheckFindings judgeOn(List<TestCase> tests) throws IOException {
    CheckFindings findings = whatCannotRun();
    if (builds.isEmpty()) {
      return findings;
    }
    machine
        .progress()
        .report(
            new Event.JudgingBegan(
                problem.name(),
                builds.keySet().stream().map(Submission::name).toList(),
                tests.stream().map(TestCase::name).toList()));
    Map<Submission, Build> ready = new LinkedHashMap<>();
    Map<Submission, Compiled> all = new LinkedHashMap<>();
    for (Map.Entry<Submission, Future<Build>> entry : builds.entrySet()) {
      Submission submission = entry.getKey();
      Build build = Interrupts.await(entry.getValue());
      Key key =
          new Key(
              machineFingerprint,
              problem.name(),
              build instanceof Build.Program program ? program.fingerprint() : "",
              submission.expected(),
              problem.fingerprintOfJudging());
      ready.put(submission, build);
      all.put(
          submission,
          new Compiled(
              submission,
              build,
              key,
              new ResultCache(
                  settings.earlier() == Verifier.Earlier.REUSE
                      ? machine.workspace().cache().get(key)
                      : Optional.empty())));
    }
    TimeLimit limit =
        TimeLimit.infer(
            machine, problem, tests, ready, one -> Objects.requireNonNull(all.get(one)).results());
    problem = limit.problem();
    Judge judge = Judge.on(machine, problem);
    // The slow ones start first, so that the others keep the remaining cores busy.
    List<Compiled> slowFirst =
        all.values().stream()
            .sorted(Comparator.comparing(one -> one.submission().expected() != Expected.TLE))
            .toList();
    List<Checked> results =
        machine
            .scheduler()
            .coordinate(
                slowFirst,
                one ->
                    check(
                        one,
                        judge.keeping(one.results()),
                        tests,
                        limit.runs().getOrDefault(one.submission().name(), List.of())));
    for (Compiled one : all.values()) {
      Checked checked = results.get(slowFirst.indexOf(one));
      rows.add(checked.row());
      findings.addAll(checked.findings());
    }
    if (rows.size() == problem.readSubmissions().size()) {
      warnOfAlikeSubtasks(findings);
    }
    return findings;
  }

  private void warnOfAlikeSubtasks(CheckFindings findings) throws IOException {
    for (List<String> alike : SubtaskTable.of(problem, rows).alike()) {
      findings.warn(
          "no submission tells the subtasks "
              + Printable.some(alike, SUBTASKS_SHOWN)
              + " apart; add one that solves only some of them");
    }
  }

  private CheckFindings whatCannotRun() throws IOException {
    CheckFindings findings = new CheckFindings();
    for (Verification.Skipped one : skipped) {
      Submission submission = one.submission();
      if (problem.languageOf(submission.file(), machine.languages()).isEmpty()) {
        findings.warn(
            submission.name() + ": skipped; " + machine.languages().whyUnknown(submission.file()));
      }
      if (settings.unrunnable() == Verifier.Unrunnable.FAIL
          || (problem.isReference(submission)
              && problem.follows(Policy.REFERENCE_WRITES_ANSWERS))) {
        findings.fail(submission.name() + " cannot be skipped: " + one.reason());
      }
    }
    if (!skipped.isEmpty()) {
      findings.skip(
          Printable.some(skipped.stream().map(one -> one.submission().name()).toList(), NAMES_SHOWN)
              + " did not run");
    }
    if (problem.reference().isEmpty()) {
      findings.fail("there is no accepted submission");
    } else if (!anAcceptedOneRuns) {
      findings.skip("no accepted submission runs on this machine").forbidSkips();
    }
    return findings;
  }

  /**
   * Checks one submission. If it fails with cached results, it is judged again with new runs. The
   * results of a submission that fails are not cached.
   */
  private Checked check(
      Compiled one, Judge judge, List<TestCase> tests, List<Judgement.Run> earlier)
      throws IOException {
    SubmissionRun submissionRun =
        new SubmissionRun(
            one.submission(),
            judge,
            one.build(),
            tests,
            run -> machine.progress().report(run.asEvent(problem.name(), one.submission().name())));
    boolean allTests = settings.depth() == Verifier.Depth.EVERY_TEST;
    SubmissionRun.Outcome outcome = submissionRun.holdToItsDemands(allTests, earlier);
    if (!outcome.ok() && one.results().dropEarlier()) {
      outcome = submissionRun.holdToItsDemands(allTests, List.of());
    }
    Optional<ResultCache.Saved> toSave = one.results().toSave();
    if (!outcome.ok()) {
      machine.workspace().cache().remove(one.key());
    } else if (toSave.isPresent()) {
      machine.workspace().cache().put(one.key(), toSave.get());
    }
    long memoryKiB =
        one.build() instanceof Build.Program program
            ? judge.referee().memoryLimitKiB(program.language())
            : judge.referee().limits().memoryKiB();
    return new Checked(
        new Verification.Row(
            one.submission(),
            outcome.judgement(),
            outcome.deciding(),
            memoryKiB,
            outcome.findings().resultFor("").failures(),
            new Verification.Reuse(one.results().reusedTests(), one.results().testsRun())),
        outcome.findings());
  }

  private Build compile(Submission submission) throws IOException {
    machine.progress().begin(Event.Step.COMPILING, submission.name());
    Source source = problem.sourceOf(submission.file(), machine.languages());
    return problem.follows(Policy.IS_TRUSTED)
        ? machine.compiler().compileTrusted(source)
        : machine.compiler().compile(source);
  }

  @Override
  public void close() {
    compilers.close();
  }
}

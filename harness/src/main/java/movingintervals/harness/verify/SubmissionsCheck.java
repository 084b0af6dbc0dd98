package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.ResultCache;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Cores;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCase;

/** Holds each of a problem's submissions to what its package expects of it. */
final class SubmissionsCheck implements AutoCloseable {
  private static final int NAMES_SHOWN = 3;

  /** What the time-outs of one submission may cost after its verdict is known. */
  private static final long PATIENCE_MS = 8_000;

  private final JudgingMachine machine;
  private final Verifier settings;
  private final String memory;
  private final Cores.Batch compilers;
  private final Map<Submission, Future<Build>> compiled = new LinkedHashMap<>();
  private final List<Verification.Row> rows = new ArrayList<>();
  private final List<Verification.Skipped> skipped = new ArrayList<>();
  private final CheckResult result = new CheckResult(CheckName.SUBMISSIONS);
  private Problem problem;

  private record Entrant(Submission submission, Build build, ResultsKey key, ResultCache ledger) {}

  private record ResultsKey(
      String machine, String problem, String program, Expected expected, String judging)
      implements CacheKey.Value<ResultCache.Saved> {}

  private record Outcome(Verification.Row row, CheckResult words) {}

  /** Begins to compile them, as that needs no test. */
  SubmissionsCheck(Verifier settings, String memory, Problem problem) throws IOException {
    machine = settings.machine();
    this.settings = settings;
    this.memory = memory;
    this.problem = problem;
    List<Submission> runnable = runnable();
    compilers = machine.cores().newBatch();
    runnable.forEach(
        submission -> compiled.put(submission, compilers.start(() -> compile(submission))));
  }

  /** Those that were applied, after any inference and time scale. */
  Limits limits() {
    return problem.limits().scaled(machine.timeScale());
  }

  List<Verification.Row> rows() {
    return rows;
  }

  List<Verification.Skipped> skipped() {
    return skipped;
  }

  CheckResult result() {
    return result;
  }

  private List<Submission> runnable() throws IOException {
    List<Submission> runnable = new ArrayList<>();
    Languages languages = machine.languages();
    for (Submission submission : problem.readSubmissions()) {
      Optional<Language> language = problem.files().languageOf(submission.file(), languages);
      if (language.isPresent() && languages.toolchain(language.get()).isPresent()) {
        runnable.add(submission);
        continue;
      }
      if (language.isEmpty()) {
        result.warn(submission.name() + ": skipped; " + languages.whyUnknown(submission.file()));
      }
      String reason = language.map(Language::missing).orElse("its language is unknown");
      skipped.add(new Verification.Skipped(submission, reason));
      if (settings.unrunnable() == Verifier.Unrunnable.FAIL
          || (problem.isReference(submission) && problem.follows(Rule.REFERENCE_WRITES_ANSWERS))) {
        result.fail(submission.name() + " cannot be skipped: " + reason);
      }
    }
    if (problem.reference().isEmpty()) {
      result.fail("there is no accepted submission");
    }
    if (!skipped.isEmpty()) {
      result.skip(
          Printable.some(skipped.stream().map(one -> one.submission().name()).toList(), NAMES_SHOWN)
              + " did not run");
    }
    if (!problem.reference().isEmpty()
        && runnable.stream().noneMatch(one -> one.expected() == Expected.AC)) {
      result.skip("no accepted submission runs on this machine").forbidSkips();
    }
    return runnable;
  }

  void judgeOn(List<TestCase> tests) throws IOException {
    if (compiled.isEmpty()) {
      return;
    }
    machine.progress().begin(problem.name(), Event.Stage.JUDGING, compiled.size());
    Map<Submission, Build> builds = new LinkedHashMap<>();
    Map<Submission, Entrant> entrants = new LinkedHashMap<>();
    for (Map.Entry<Submission, Future<Build>> entry : compiled.entrySet()) {
      Submission submission = entry.getKey();
      Build build = Interrupts.await(entry.getValue());
      builds.put(submission, build);
      ResultsKey key =
          new ResultsKey(
              memory,
              problem.name(),
              build instanceof Build.Program program ? program.fingerprint() : "",
              submission.expected(),
              problem.fingerprintOfJudging());
      entrants.put(
          submission,
          new Entrant(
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
            machine,
            problem,
            tests,
            builds,
            one -> Objects.requireNonNull(entrants.get(one)).ledger());
    problem = limit.problem();
    Judge judge = Judge.on(machine, problem);

    for (Outcome outcome :
        machine
            .cores()
            .coordinate(
                List.copyOf(entrants.values()),
                one ->
                    settle(
                        one,
                        judge.keeping(one.ledger()),
                        tests,
                        limit.runs().getOrDefault(one.submission().name(), List.of())))) {
      rows.add(outcome.row());
      result.failEach(outcome.words().failures());
      outcome.words().warnings().forEach(result::warn);
      outcome.words().reason().ifPresent(result::skip);
    }
  }

  /** Only fresh runs can show that a submission falls short. */
  private Outcome settle(
      Entrant entrant, Judge judge, List<TestCase> tests, List<Judgement.Run> earlier)
      throws IOException {
    Outcome outcome = hold(entrant, judge, tests, earlier);
    if (!outcome.row().ok() && entrant.ledger().dropEarlier()) {
      outcome = hold(entrant, judge, tests, List.of());
    }
    if (!outcome.row().ok()) {
      machine.workspace().cache().remove(entrant.key());
    } else if (entrant.ledger().toSave().isPresent()) {
      machine.workspace().cache().put(entrant.key(), entrant.ledger().toSave().get());
    }
    return outcome;
  }

  private Outcome hold(
      Entrant entrant, Judge judge, List<TestCase> tests, List<Judgement.Run> earlier)
      throws IOException {
    Submission submission = entrant.submission();
    Build build = entrant.build();
    Consumer<Judgement.Run> onRun =
        run ->
            machine
                .progress()
                .report(new Event.TestJudged(problem.name(), submission.name(), run.test().name()));
    CheckResult words = new CheckResult(result.name());
    Referee referee = judge.referee();
    Expectation expectation = new Expectation(submission, problem, referee.limits());
    Judgement judgement =
        judge.judge(
            build,
            tests,
            expectation.policy(settings.depth() == Verifier.Depth.EVERY_TEST),
            earlier,
            onRun);
    judgement = withTheTestsLeft(judgement, expectation, judge, build, tests, onRun);
    int notRun = expectation.testsLeft(judgement, tests).size();
    if (notRun > 0) {
      words.skip(
          submission.name()
              + " was not run on "
              + notRun
              + " tests, as it times out so often; add --all");
    }
    List<String> unmet = expectation.unmet(judgement);
    if (!unmet.isEmpty() && isMetWithGrace(submission, judgement, judge, build, tests, onRun)) {
      words.warn(
          submission.name()
              + " gets its verdict only with a time limit of "
              + referee.limits().scaled(problem.timing().grace()).seconds()
              + " s");
      unmet = List.of();
    }
    if (unmet.isEmpty()) {
      unmet = new PartialMargin(submission, judge, build, tests, onRun).missedBy(judgement);
    }
    if (unmet.isEmpty()) {
      unmet = new SlowMargin(submission, judge, build, tests, onRun).missedBy(judgement);
    }
    unmet.forEach(reason -> words.fail(withInterpreter(reason, build)));
    if (unmet.isEmpty()) {
      expectation.remarksOn(judgement).forEach(words::warn);
    }
    long memoryKiB =
        build instanceof Build.Program program
            ? referee.memoryLimitKiB(program.language())
            : referee.limits().memoryKiB();
    return new Outcome(
        new Verification.Row(
            submission,
            judgement,
            expectation.decidingRun(judgement),
            memoryKiB,
            unmet.isEmpty(),
            new Verification.Reuse(entrant.ledger().reusedTests(), entrant.ledger().testsRun())),
        words);
  }

  private boolean isMetWithGrace(
      Submission submission,
      Judgement usual,
      Judge judge,
      Build build,
      List<TestCase> tests,
      Consumer<Judgement.Run> onRun)
      throws IOException {
    if (problem.timing().grace() == 1
        || usual.runs().stream().noneMatch(run -> run.result().verdict() == Verdict.TLE)) {
      return false;
    }
    Limits longer = judge.referee().limits().scaled(problem.timing().grace());
    Expectation patient = new Expectation(submission, problem, longer);
    return patient
        .unmet(judge.under(longer).judge(build, tests, patient.policy(false), usual.runs(), onRun))
        .isEmpty();
  }

  /** Goes on until a demand is broken, or the time-outs have cost too much. */
  private Judgement withTheTestsLeft(
      Judgement soFar,
      Expectation expectation,
      Judge judge,
      Build build,
      List<TestCase> tests,
      Consumer<Judgement.Run> onRun)
      throws IOException {
    List<TestCase> left = expectation.testsLeft(soFar, tests);
    if (left.isEmpty()) {
      return soFar;
    }
    Judge.Policy policy =
        Judge.Policy.until(
            judge.timeLimitMs(),
            runs ->
                expectation.breaksADemand(runs.get(runs.size() - 1))
                    || runs.stream()
                            .filter(run -> run.result().cutShort())
                            .mapToLong(run -> run.result().wallMs())
                            .sum()
                        >= PATIENCE_MS);
    List<Judgement.Run> more = judge.judgeUngraded(build, left, policy, soFar.runs(), onRun).runs();
    return new Judgement(
        Optional.empty(),
        Stream.concat(soFar.runs().stream(), more.stream()).toList(),
        soFar.grades(),
        soFar.hasScores());
  }

  /** A program that is too slow in CPython may pass in PyPy. */
  private static String withInterpreter(String reason, Build build) {
    return build instanceof Build.Program program
            && !program.language().fallbackTools().isEmpty()
            && !reason.contains("; run by ")
        ? reason + "; run by " + program.toolchain().toolName()
        : reason;
  }

  private Build compile(Submission submission) throws IOException {
    machine.progress().begin(Event.Step.COMPILING, submission.name());
    Source source = problem.sourceOf(submission.file(), machine.languages());
    return problem.follows(Rule.IS_TRUSTED)
        ? machine.compiler().compileTrusted(source)
        : machine.compiler().compile(source);
  }

  @Override
  public void close() {
    compilers.close();
  }
}

package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/** Holds each of a problem's submissions to what its package expects of it. */
final class SubmissionsCheck {
  private final JudgingMachine machine;
  private Problem problem;
  private final Verifier.Depth depth;
  private final List<Verification.Row> rows = new ArrayList<>();
  private final List<Verification.Skipped> skipped = new ArrayList<>();
  private final CheckResult result = new CheckResult("submissions");

  SubmissionsCheck(JudgingMachine machine, Problem problem, Verifier.Depth depth) {
    this.machine = machine;
    this.depth = depth;
    this.problem = problem;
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

  CheckResult run(List<Submission> submissions, TestSet tests, Verifier.Unrunnable unrunnable)
      throws IOException {
    List<Submission> runnable = new ArrayList<>();
    Languages languages = machine.languages();
    for (Submission submission : submissions) {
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
      if (unrunnable == Verifier.Unrunnable.FAIL
          || (problem.isReference(submission) && problem.follows(Rule.HOUSE_STANDARDS))) {
        result.fail(submission.name() + " cannot be skipped: " + reason);
      }
    }
    if (problem.reference().isEmpty()) {
      result.fail("there is no accepted submission");
    }
    if (!runnable.isEmpty()) {
      judgeAll(runnable, tests.tests());
    }
    return result;
  }

  private void judgeAll(List<Submission> submissions, List<TestCase> tests) throws IOException {
    machine.progress().phase(problem.name() + ": judging " + submissions.size() + " submissions");
    List<Build> compiled = Workers.map(machine.jobs(), submissions, this::compile);
    Map<Submission, Build> builds = new LinkedHashMap<>();
    submissions.forEach(submission -> builds.put(submission, compiled.get(builds.size())));
    TimeLimit limit = TimeLimit.infer(machine, problem, tests, builds);
    problem = limit.problem();
    Judge judge = Judge.on(machine, problem);
    // Screening leaves passed tests out, and a grade or another format's demand may need them.
    boolean screens =
        depth == Verifier.Depth.SCREENED
            && problem.follows(Rule.HOUSE_STANDARDS)
            && problem.runsPlainly()
            && problem.files().grading().isEmpty();
    List<Build> screened =
        submissions.stream()
            .filter(submission -> screens && !problem.isReference(submission))
            .map(builds::get)
            .toList();
    Screening screening =
        new Screening(judge, machine.warm(), screens ? tests : List.of(), screened);
    for (int i = 0; i < submissions.size(); i++) {
      Submission submission = submissions.get(i);
      List<TestCase> left =
          screens && !problem.isReference(submission) ? screening.leftFor(compiled.get(i)) : tests;
      String label = (i + 1) + "/" + submissions.size() + " " + submission.name() + " ";
      rows.add(
          hold(
              judge,
              submission,
              compiled.get(i),
              left,
              limit.runs().getOrDefault(submission.name(), List.of()),
              run -> machine.progress().status(label + run.test().name())));
    }
  }

  private Verification.Row hold(
      Judge judge,
      Submission submission,
      Build build,
      List<TestCase> tests,
      List<Judgement.Run> earlier,
      Consumer<Judgement.Run> onRun)
      throws IOException {
    Referee referee = judge.referee();
    Expectation expectation = new Expectation(submission, problem, referee.limits());
    Judgement judgement =
        judge.judge(
            build, tests, expectation.policy(depth == Verifier.Depth.EVERY_TEST), earlier, onRun);
    List<String> unmet = expectation.unmet(judgement);
    double grace = problem.timing().grace();
    if (!unmet.isEmpty()
        && grace > 1
        && judgement.runs().stream().anyMatch(run -> run.result().verdict() == Verdict.TLE)) {
      Limits longer = referee.limits().scaled(grace);
      Expectation patient = new Expectation(submission, problem, longer);
      Judgement again =
          new Judge(new Referee(problem, longer, referee.runner()), judge.jobs())
              .judge(build, tests, patient.policy(false), judgement.runs(), onRun);
      if (patient.unmet(again).isEmpty()) {
        result.warn(
            submission.name()
                + " gets its verdict only with a time limit of "
                + longer.seconds()
                + " s");
        unmet = List.of();
      }
    }
    result.failEach(unmet);
    if (unmet.isEmpty()) {
      remarkOn(submission, judgement, referee.limits());
    }
    long memoryKiB =
        build instanceof Build.Program program
            ? referee.memoryLimitKiB(program.language())
            : referee.limits().memoryKiB();
    return new Verification.Row(
        submission, judgement, expectation.decidingRun(judgement), memoryKiB, unmet.isEmpty());
  }

  /** What the package's own tool would remark on, and not refuse. */
  private void remarkOn(Submission submission, Judgement judgement, Limits limits)
      throws IOException {
    long slowestMs =
        judgement.runs().stream()
            .filter(run -> TimeLimit.bounds(submission, run.test()))
            .mapToLong(run -> run.result().cpuMs())
            .max()
            .orElse(0);
    if (slowestMs * problem.timing().headroom() > limits.timeMs()) {
      result.warn(
          submission.name()
              + " takes "
              + slowestMs
              + " ms, and the package wants the time limit to be "
              + Grade.rounded(problem.timing().headroom())
              + " times that");
    }
    OptionalDouble full =
        problem.files().grading().map(Grading::fullScore).orElse(OptionalDouble.empty());
    if (full.isPresent() && judgement.score().isPresent()) {
      boolean isFull = judgement.score().get().compareTo(Grade.rounded(full.getAsDouble())) == 0;
      if (submission.expected() == (isFull ? Expected.PARTIAL : Expected.AC)) {
        result.warn(
            submission.name()
                + " scores "
                + judgement.score().get().toPlainString()
                + " of "
                + Grade.rounded(full.getAsDouble()).toPlainString());
      }
    }
  }

  private Build compile(Submission submission) throws IOException {
    machine.progress().status("compiling " + submission.name());
    Source source = problem.sourceOf(submission.file(), machine.languages());
    return problem.follows(Rule.IS_TRUSTED)
        ? machine.compiler().compileTrusted(source)
        : machine.compiler().compile(source);
  }
}

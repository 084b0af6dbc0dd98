package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Rule;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestSet;

/** Holds each of a problem's submissions to what its package expects of it. */
final class SubmissionsCheck {
  private final JudgingMachine machine;
  private final Judge judge;
  private final Problem problem;
  private final Verifier.Depth depth;
  private final List<Verification.Row> rows = new ArrayList<>();
  private final List<Verification.Skipped> skipped = new ArrayList<>();
  private final CheckResult result = new CheckResult("submissions");

  SubmissionsCheck(JudgingMachine machine, Judge judge, Verifier.Depth depth) {
    this.machine = machine;
    this.judge = judge;
    this.depth = depth;
    problem = judge.referee().problem();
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
      Optional<Language> language =
          problem.files().sources().languageOf(submission.file(), languages);
      if (language.isPresent() && languages.toolchain(language.get()).isPresent()) {
        runnable.add(submission);
        continue;
      }
      if (language.isEmpty()) {
        result.warn(submission.name() + ": skipped; " + languages.whyUnknown(submission.file()));
      }
      String reason = language.map(Language::missing).orElse("its language is unknown");
      skipped.add(new Verification.Skipped(submission, reason));
      if (unrunnable == Verifier.Unrunnable.FAIL || problem.isReference(submission)) {
        result.fail(submission.name() + " cannot be skipped: " + reason);
      }
    }
    if (!runnable.isEmpty()) {
      judgeAll(runnable, tests.tests());
    }
    return result;
  }

  private void judgeAll(List<Submission> submissions, List<TestCase> tests) throws IOException {
    machine.progress().phase(problem.name() + ": judging " + submissions.size() + " submissions");
    List<Build> builds = Workers.map(judge.jobs(), submissions, this::compile);
    List<Build> screened =
        IntStream.range(0, builds.size())
            .filter(
                i -> depth == Verifier.Depth.SCREENED && !problem.isReference(submissions.get(i)))
            .mapToObj(builds::get)
            .toList();
    Screening screening = new Screening(judge, machine.workspace(), tests, screened);
    for (int i = 0; i < submissions.size(); i++) {
      Submission submission = submissions.get(i);
      String label = (i + 1) + "/" + submissions.size() + " " + submission.name() + " ";
      Expectation expectation =
          new Expectation(submission, problem.isReference(submission), judge.referee().limits());
      Judgement judgement =
          judge.judge(
              builds.get(i),
              problem.isReference(submission) ? tests : screening.leftFor(builds.get(i)),
              expectation.policy(depth == Verifier.Depth.EVERY_TEST),
              run -> machine.progress().status(label + run.test().name()));
      List<String> unmet = expectation.unmet(judgement);
      result.failEach(unmet);
      long memoryKiB =
          builds.get(i) instanceof Build.Program program
              ? judge.referee().memoryLimitKiB(program.language())
              : judge.referee().limits().memoryKiB();
      rows.add(
          new Verification.Row(
              submission,
              judgement,
              expectation.decidingRun(judgement),
              memoryKiB,
              unmet.isEmpty()));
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

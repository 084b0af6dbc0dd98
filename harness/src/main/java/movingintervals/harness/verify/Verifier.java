package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Workers;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.TestSet;

/** Decides whether one problem is ready for a contest. */
public record Verifier(
    Judge judge,
    Compiler compiler,
    Languages languages,
    Workspace workspace,
    Options options,
    Progress progress) {

  /** What to do about the digests that the problem folder records. */
  public enum Digests {
    COMPARE,
    UPDATE,
    /** They say nothing about a secret seed. */
    IGNORE
  }

  /**
   * How strict to be.
   *
   * @param allTests run a failing submission on the remaining tests too
   * @param screening whether small tests may be passed in a warm JVM, which gives no figures
   * @param noSkip fail where a submission would be skipped
   */
  public record Options(boolean allTests, boolean screening, boolean noSkip, Digests digests) {}

  public Verification verify(TestSet tests, List<Submission> submissions) throws IOException {
    Problem problem = judge.referee().problem();
    List<String> failures = checkTests(problem, tests);
    List<Verification.Skipped> skipped = new ArrayList<>();
    List<Submission> runnable = new ArrayList<>();
    // Verdicts on an incomplete set of tests would only mislead.
    for (Submission submission : tests.unfit().isEmpty() ? submissions : List.<Submission>of()) {
      Optional<Language> language = languages.find(submission.file());
      if (language.isPresent() && languages.toolchain(language.get()).isPresent()) {
        runnable.add(submission);
        continue;
      }
      if (language.isEmpty()) {
        progress.warn(submission.file() + ": skipped; " + languages.whyUnknown(submission.file()));
      }
      String reason = language.map(Language::missing).orElse("its language is unknown");
      skipped.add(new Verification.Skipped(submission, reason));
      if (options.noSkip() || problem.isReference(submission)) {
        failures.add(submission.name() + " cannot be skipped: " + reason);
      }
    }
    return new Verification(
        problem,
        judge.referee().limits(),
        tests.planned(),
        tests.bruteForced(),
        tests.extremes(),
        judgeAll(problem, runnable, tests, failures),
        skipped,
        failures);
  }

  private List<String> checkTests(Problem problem, TestSet tests) throws IOException {
    List<String> failures = new ArrayList<>(tests.unfit());
    failures.addAll(tests.duplicates());
    if (!tests.unfit().isEmpty()) {
      return failures;
    }
    tests.extremes().entrySet().stream()
        .filter(extreme -> extreme.getValue().isEmpty())
        .forEach(extreme -> failures.add("no test reaches the bound " + extreme.getKey()));
    new TreeMap<>(problem.bounds().ranges())
        .forEach(
            (name, range) -> {
              if (!tests.extremes().containsKey(name + " = " + range.min())) {
                failures.add(
                    problem.manifestFile()
                        + ": the validator never reads the bound "
                        + name
                        + ", so nothing holds the tests to it");
              }
            });
    PinnedDigests pinned = new PinnedDigests(problem);
    switch (options.digests()) {
      case COMPARE -> failures.addAll(pinned.differencesFrom(tests.checksums()));
      case UPDATE -> pinned.update(tests.checksums());
      case IGNORE -> {}
    }
    return failures;
  }

  private List<Verification.Row> judgeAll(
      Problem problem, List<Submission> submissions, TestSet tests, List<String> failures)
      throws IOException {
    if (!submissions.isEmpty()) {
      progress.phase(problem.name() + ": judging " + submissions.size() + " submissions");
    }
    List<Build> builds =
        Workers.map(
            judge.jobs(),
            submissions,
            submission -> {
              progress.status("compiling " + submission.name());
              return compiler.compileTrusted(new Source(submission.file(), languages));
            });
    List<Build> screened =
        IntStream.range(0, builds.size())
            .filter(i -> options.screening() && !problem.isReference(submissions.get(i)))
            .mapToObj(builds::get)
            .toList();
    Screening screening = new Screening(judge, workspace, tests.tests(), screened);
    List<Verification.Row> rows = new ArrayList<>();
    for (int i = 0; i < submissions.size(); i++) {
      Submission submission = submissions.get(i);
      String label = (i + 1) + "/" + submissions.size() + " " + submission.name() + " ";
      Expectation expectation =
          new Expectation(submission, problem.isReference(submission), judge.referee().limits());
      Judgement judgement =
          judge.judge(
              builds.get(i),
              problem.isReference(submission) ? tests.tests() : screening.leftFor(builds.get(i)),
              expectation.policy(options.allTests()),
              run -> progress.status(label + run.test().name()));
      List<String> unmet = expectation.unmet(judgement);
      failures.addAll(unmet);
      rows.add(
          new Verification.Row(
              submission,
              judgement,
              expectation.decidingRun(judgement),
              judge.referee().memoryLimitKiB(languages.of(submission.file())),
              unmet.isEmpty()));
    }
    return rows;
  }
}

package movingintervals.harness.export;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import movingintervals.harness.document.Page;
import movingintervals.harness.document.Statement;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Referee;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.TestCase;

/** Makes a problem's package for a judge, after checking that its reference passes its tests. */
public record Exporter(
    Workspace workspace, Judge judge, Compiler compiler, Languages languages, Progress progress) {
  private static final int PASSES_KEPT = 100;

  public Bundle export(Format format, Statement statement, List<TestCase> tests)
      throws IOException {
    Problem problem = statement.problem();
    for (Path stray : Submission.straysIn(problem.folder().resolve("submissions"))) {
      progress.warn(stray + ": left out, as it is no source file");
    }
    List<Solution> solutions = new ArrayList<>();
    for (Submission submission : problem.readSubmissions()) {
      if (languages.find(submission.file()).isEmpty() && !problem.isReference(submission)) {
        progress.warn(submission.file() + ": left out; " + languages.whyUnknown(submission.file()));
        continue;
      }
      Source source = new Source(submission.file(), languages);
      compiler.notePortability(source);
      if (problem.isReference(submission)) {
        requirePass(problem, source, tests);
      }
      solutions.add(Solution.of(submission, source, compiler));
    }
    List<PlannedTest> plan = problem.readPlan();
    List<Contents.Test> described =
        IntStream.range(0, tests.size())
            .mapToObj(i -> new Contents.Test(tests.get(i), plan.get(i).purpose()))
            .toList();
    Page page = Page.of(statement);
    return format.layOut(
        new Contents(
            statement,
            page,
            page.pdf(progress),
            described,
            solutions,
            new JudgePrograms(problem, new LoneCompiler(workspace))));
  }

  /** A pass is remembered, so that exporting to a second format does not repeat it. */
  private void requirePass(Problem problem, Source reference, List<TestCase> tests)
      throws IOException {
    // The place of cached tests is a digest of the manifest, the plan, the seed and the code.
    Sha256 key =
        new Sha256()
            .add(tests.get(0).input().toString())
            .add(reference.content())
            .add(reference.language().toString())
            .add(compiler.toolchainFor(reference).stamp())
            .add(judge.referee().limits().toString());
    workspace.entry(
        "passes",
        PASSES_KEPT,
        key,
        unused -> {
          progress.phase(problem.name() + ": judging the reference");
          Judgement judgement =
              asExported(problem)
                  .judge(
                      compiler.compile(reference),
                      tests,
                      Judge.Policy.ordinary(judge.referee().limits().timeMs(), false),
                      run -> progress.status(run.test().name()));
          Optional<String> failure =
              judgement
                  .compileError()
                  .map(messages -> "does not compile:\n" + messages)
                  .or(
                      () ->
                          judgement
                              .firstFailure()
                              .map(
                                  run ->
                                      "gets "
                                          + run.result().verdict()
                                          + " on "
                                          + run.test().name()
                                          + " ("
                                          + run.result().message()
                                          + ")"));
          if (failure.isPresent()) {
            throw Fault.jury(
                reference.file() + ": the reference " + failure.get() + "; nothing was exported");
          }
        });
  }

  /** With the comparison that the judge will use, which exposes a false 'unique_answer'. */
  private Judge asExported(Problem problem) {
    Referee ours = judge.referee();
    return problem.uniqueAnswer()
        ? new Judge(
            new Referee(problem.withChecker(new TokenComparison()), ours.limits(), ours.runner()),
            judge.jobs())
        : judge;
  }
}

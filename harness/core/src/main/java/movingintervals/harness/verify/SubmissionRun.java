package movingintervals.harness.verify;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.testset.TestCase;

/** Judges one submission on the tests, including all extra runs that its package requires. */
record SubmissionRun(
    Submission submission,
    Judge judge,
    Build build,
    List<TestCase> tests,
    Consumer<Judgement.Run> onRun) {
  /** The total time that one submission's time-outs may take after its verdict is known. */
  private static final long PATIENCE_MS = 8_000;

  record Outcome(
      Judgement judgement, Optional<Judgement.Run> deciding, boolean ok, CheckFindings findings) {}

  /**
   * Checks the submission against its demands. Earlier runs are reused where their verdict is still
   * valid.
   */
  Outcome holdToItsDemands(boolean allTests, List<Judgement.Run> earlier) throws IOException {
    CheckFindings findings = new CheckFindings().examined(1);
    Expectation expectation = new Expectation(submission, problem(), judge.referee().limits());
    SlowMargin margin = SlowMargin.of(this, earlier);
    Judgement judgement =
        withTheTestsLeft(
            judge.judge(build, tests, expectation.plan(allTests), margin.runs(), onRun),
            expectation,
            margin.runs());
    int notRun = expectation.testsLeft(judgement, Judge.testsFor(build, tests)).size();
    if (notRun > 0) {
      findings.skip(
          submission.name()
              + " was not run on "
              + notRun
              + " tests, because its time-outs took too long; add --all");
    }
    List<String> unmet = expectation.unmet(judgement);
    Limits longer = judge.referee().limits().scaled(problem().timing().grace());
    if (!unmet.isEmpty() && isMetUnder(longer, judgement)) {
      findings.warn(
          submission.name()
              + " gets its verdict only with a time limit of "
              + longer.seconds()
              + " s");
      unmet = List.of();
    }
    unmet = unmet.isEmpty() ? PartialMargin.missedBy(this, judgement) : unmet;
    unmet = unmet.isEmpty() ? margin.missed() : unmet;
    unmet.forEach(reason -> findings.fail(withInterpreter(reason)));
    if (unmet.isEmpty()) {
      expectation.remarksOn(judgement).forEach(findings::warn);
    }
    return new Outcome(judgement, expectation.decidingRun(judgement), unmet.isEmpty(), findings);
  }

  Problem problem() {
    return judge.referee().problem();
  }

  /**
   * Judges the submission under other limits. The usual runs are reused where their verdict is
   * still valid.
   */
  Judgement judgeUnder(Limits limits, Judge.RunPlan plan, Judgement usual) throws IOException {
    return judge.under(limits).judge(build, tests, plan, usual.runs(), onRun);
  }

  private boolean isMetUnder(Limits longer, Judgement usual) throws IOException {
    if (problem().timing().grace() == 1
        || usual.runs().stream().noneMatch(run -> run.result().verdict() == Verdict.TLE)) {
      return false;
    }
    Expectation relaxed = new Expectation(submission, problem(), longer);
    return relaxed.unmet(judgeUnder(longer, relaxed.plan(false), usual)).isEmpty();
  }

  /** Runs the remaining tests until a demand is violated, or the time-outs have taken too long. */
  private Judgement withTheTestsLeft(
      Judgement soFar, Expectation expectation, List<Judgement.Run> earlier) throws IOException {
    List<TestCase> left = expectation.testsLeft(soFar, Judge.testsFor(build, tests));
    if (left.isEmpty()) {
      return soFar;
    }
    Set<TestCase> runBefore = earlier.stream().map(Judgement.Run::test).collect(Collectors.toSet());
    Judge.RunPlan plan =
        Judge.RunPlan.until(
                judge.timeLimitMs(),
                runs ->
                    expectation.breaksADemand(runs.get(runs.size() - 1))
                        || runs.stream()
                                .filter(
                                    run ->
                                        run.result().cutShort() && !runBefore.contains(run.test()))
                                .mapToLong(run -> run.result().wallMs())
                                .sum()
                            >= PATIENCE_MS)
            .withOwnDemands(expectation::hasOwnDemand);
    List<Judgement.Run> more =
        judge
            .judgeUngraded(
                build,
                left,
                plan,
                Stream.concat(earlier.stream(), soFar.runs().stream()).toList(),
                onRun)
            .runs();
    return new Judgement(
        Optional.empty(),
        Stream.concat(soFar.runs().stream(), more.stream()).toList(),
        soFar.grades(),
        soFar.hasScores());
  }

  /**
   * Adds the interpreter's name, because a program that is too slow in CPython may pass in PyPy.
   */
  private String withInterpreter(String reason) {
    return build instanceof Build.Program program
            && !program.language().fallbackTools().isEmpty()
            && !reason.contains("; run by ")
        ? reason + "; run by " + program.toolchain().toolName()
        : reason;
  }
}

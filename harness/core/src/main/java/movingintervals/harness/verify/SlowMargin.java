package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.testset.TestCase;

/**
 * Whether a submission that must time out exceeds the time limit by the margin that its package
 * requires.
 *
 * @param missed each demand for a time-out that the submission would not meet with the longer limit
 * @param runs the runs under the longer limit, which show the usual verdicts too
 */
record SlowMargin(List<String> missed, List<Judgement.Run> runs) {
  static SlowMargin of(SubmissionRun submissionRun, List<Judgement.Run> earlier)
      throws IOException {
    Submission submission = submissionRun.submission();
    Judge judge = submissionRun.judge();
    double margin = judge.referee().problem().timing().slowMargin();
    Limits longer = judge.referee().limits().scaled(margin);
    Judge.RunPlan plan =
        Judge.RunPlan.pastAMargin(
            longer.timeMs(),
            longer.timeMs(),
            runs -> isTooSlow(runs.get(runs.size() - 1)),
            test -> false);
    List<String> missed = new ArrayList<>();
    List<Judgement.Run> made = new ArrayList<>(earlier);
    for (Demand demand : submission.demands()) {
      if (margin == 1 || demand.timeLimitUse() != Demand.TimeLimitUse.UPPER) {
        continue;
      }
      List<TestCase> covered =
          submissionRun.tests().stream().filter(test -> demand.covers().test(test.name())).toList();
      Judgement underLongerLimit =
          judge.under(longer).judgeUngraded(submissionRun.build(), covered, plan, made, any -> {});
      made.addAll(underLongerLimit.runs());
      if (underLongerLimit.runs().stream().noneMatch(SlowMargin::isTooSlow)) {
        missed.add(
            submission.name()
                + " misses its margin: it takes "
                + underLongerLimit.max(TestResult::cpuMs)
                + " ms at most"
                + (demand.where().isEmpty() ? "" : " on " + demand.where())
                + ", and the package wants "
                + Grade.rounded(margin)
                + " times the time limit, which is "
                + longer.timeMs()
                + " ms");
      }
    }
    return new SlowMargin(missed, made);
  }

  private static boolean isTooSlow(Judgement.Run run) {
    // Some judges let a program that prints without end run into the time limit.
    return run.result().verdict() == Verdict.TLE || run.result().verdict() == Verdict.OLE;
  }
}

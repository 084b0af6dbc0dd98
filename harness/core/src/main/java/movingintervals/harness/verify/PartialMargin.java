package movingintervals.harness.verify;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.Verdict;

/**
 * Checks the time margins of a partial solution in each group. Its score must be the same with half
 * the time limit and with twice the time limit. Otherwise the score may differ on another judge.
 */
final class PartialMargin {
  private PartialMargin() {}

  /** Each way in which a submission that meets its expectation is too close to the limit. */
  static List<String> missedBy(SubmissionRun submissionRun, Judgement usual) throws IOException {
    Submission submission = submissionRun.submission();
    Judge judge = submissionRun.judge();
    Problem problem = judge.referee().problem();
    boolean hasAScore =
        submission.demands().stream()
            .anyMatch(demand -> demand.score().isPresent() || demand.scope() == Demand.Scope.GROUP);
    if (!problem.follows(Policy.DOUBLE_MARGINS)
        || submission.expected() == Expected.AC
        || !(hasAScore || submission.expected() == Expected.PARTIAL)) {
      return List.of();
    }
    List<String> missed = new ArrayList<>();
    for (double factor : List.of(1.0 / Limits.MARGIN, (double) Limits.MARGIN)) {
      Limits limits = judge.referee().limits().scaled(factor);
      Judgement other =
          submissionRun.judgeUnder(limits, Judge.RunPlan.ordinary(limits.timeMs(), false), usual);
      String start =
          submission.name()
              + " misses its margin: with a time limit of "
              + limits.timeMs()
              + " ms it would ";
      String advice =
          factor < 1
              ? "; make it faster there, or raise the limit"
              : "; add a larger test there, or lower the limit";
      if (!allowsBoth(submission, usual, other)) {
        changes(usual, other).forEach(change -> missed.add(start + change + advice));
      }
    }
    return missed;
  }

  /** If the author expects a range of scores, the score may change within that range. */
  private static boolean allowsBoth(Submission submission, Judgement usual, Judgement other) {
    return !usual.score().equals(other.score())
        && submission.demands().stream()
            .flatMap(demand -> demand.score().stream())
            .anyMatch(
                range ->
                    other
                        .score()
                        .filter(
                            score ->
                                score.compareTo(range.min()) >= 0
                                    && score.compareTo(range.max()) <= 0)
                        .isPresent());
  }

  private static List<String> changes(Judgement usual, Judgement other) {
    if (!usual.hasScores()) {
      return other.verdict() == Verdict.AC ? List.of("pass every test") : List.of();
    }
    List<String> changes = new ArrayList<>();
    other
        .grades()
        .forEach(
            (group, grade) -> {
              Grade before = usual.grades().get(group);
              if (group.contains("/")
                  && before != null
                  && Grade.rounded(before.score()).compareTo(Grade.rounded(grade.score())) != 0) {
                changes.add(
                    "score "
                        + Grade.rounded(grade.score()).toPlainString()
                        + " in the group "
                        + Subtask.nameOf(group)
                        + ", and not "
                        + Grade.rounded(before.score()).toPlainString());
              }
            });
    return changes;
  }
}

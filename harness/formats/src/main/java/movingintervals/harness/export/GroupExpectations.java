package movingintervals.harness.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.Verdict;

/**
 * What the submissions should get in single subtasks, for a format that can state it of a group's
 * own tests.
 */
public record GroupExpectations(ExportContents contents, List<Subtask> subtasks) {
  /** For a format that cannot state any of it. */
  public static void warnOfTheLoss(ExportContents contents) {
    new GroupExpectations(contents, List.of()).warnOfTheRest();
  }

  /**
   * For each subtask, the verdicts of which the submission must get one there. They are either AC
   * alone, or failures.
   */
  public Map<Subtask, Set<Verdict>> of(Submission submission) {
    Map<Subtask, Set<Verdict>> all = new LinkedHashMap<>();
    submission
        .demands()
        .forEach(
            demand -> subtaskOf(demand).ifPresent(subtask -> all.put(subtask, demand.permitted())));
    return all;
  }

  /** A group that needs another may fail without a failed test of its own. */
  private Optional<Subtask> subtaskOf(Demand demand) {
    return subtasks.stream()
        .filter(
            subtask ->
                demand.scope() == Demand.Scope.GROUP
                    && demand.covers().test("secret/" + subtask.name()))
        .filter(
            subtask ->
                demand.permitted().contains(Verdict.AC)
                    ? demand.permitted().size() == 1
                    : subtask.needs().isEmpty())
        .findFirst();
  }

  public void warnOfTheRest() {
    contents.solutions().stream()
        .map(Solution::submission)
        .filter(
            one ->
                one.demands().stream()
                    .anyMatch(
                        demand ->
                            subtaskOf(demand).isEmpty()
                                && (!demand.where().isEmpty()
                                    || demand.score().isPresent()
                                    || demand.message().isPresent())))
        .findFirst()
        .ifPresent(
            one ->
                contents.warn(
                    "the scores, messages and verdicts by group that it expects, as of "
                        + one.name()
                        + ", are left out"));
  }
}

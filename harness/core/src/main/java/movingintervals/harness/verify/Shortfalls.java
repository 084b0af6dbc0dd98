package movingintervals.harness.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.Judgement.Run;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Demand;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Verdict;
import org.apache.commons.lang3.StringUtils;

/** Finds what a demand requires and the results lack, and says it in words. */
final class Shortfalls {
  private Shortfalls() {}

  static Optional<String> wrongScore(Demand demand, Bound range, Judgement judgement) {
    List<Grade> grades =
        judgement.grades().entrySet().stream()
            .filter(
                group ->
                    demand.where().isEmpty()
                        ? group.getKey().isEmpty()
                        : isWidestCovered(demand, group.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    if (grades.isEmpty() || !judgement.hasScores()) {
      return Optional.of("should have a score" + on(demand) + ", but the problem gives none there");
    }
    return grades.stream()
        .map(grade -> Grade.rounded(grade.score()))
        .filter(score -> score.compareTo(range.min()) < 0 || score.compareTo(range.max()) > 0)
        .findFirst()
        .map(
            score ->
                "should score "
                    + range.min().toPlainString()
                    + (range.min().compareTo(range.max()) == 0
                        ? ""
                        : " to " + range.max().toPlainString())
                    + on(demand)
                    + ", but scores "
                    + score.toPlainString());
  }

  static Optional<String> wrongVerdictOfAGroup(Demand demand, Judgement judgement) {
    return judgement.grades().entrySet().stream()
        .filter(
            group ->
                demand.covers().test(group.getKey())
                    && !demand.permitted().contains(group.getValue().verdict()))
        .findFirst()
        .map(
            group ->
                "should get "
                    + namesOf(demand.permitted())
                    + on(demand)
                    + ", but gets "
                    + group.getValue().verdict());
  }

  private static boolean isWidestCovered(Demand demand, String group) {
    return demand.covers().test(group)
        && !(group.contains("/")
            && demand.covers().test(StringUtils.substringBeforeLast(group, "/")));
  }

  /** Describes the verdict or message that a demand requires and these runs do not have. */
  static Optional<String> lack(Demand demand, List<Run> runs) {
    List<Run> covered =
        runs.stream().filter(run -> demand.covers().test(run.test().name())).toList();
    if (!demand.required().isEmpty()
        && covered.stream().noneMatch(run -> demand.required().contains(run.result().verdict()))) {
      return Optional.of(missingVerdict(demand, covered));
    }
    return demand
        .message()
        .filter(
            text ->
                covered.stream()
                    .flatMap(run -> run.result().traces().check().stream())
                    .noneMatch(check -> check.isJudgeMessage() && check.comment().contains(text)))
        .map(
            text ->
                "should get the checker message '" + text + "'" + on(demand) + ", but never does");
  }

  static String on(Demand demand) {
    return demand.where().isEmpty() ? "" : " on " + demand.where();
  }

  static String missingVerdict(Demand demand, List<Run> runs) {
    return runs.stream().allMatch(run -> run.result().passed())
        ? "survives: it should get "
            + namesOf(demand.required())
            + on(demand)
            + ", but passes every test"
        : "should get " + namesOf(demand.required()) + on(demand) + ", but does not";
  }

  /** Lists the verdicts for a message. It omits those that other judges report as WA or RTE. */
  static String namesOf(Set<Verdict> verdicts) {
    return verdicts.stream()
        .sorted()
        .filter(
            verdict ->
                verdicts.size() == 1
                    || !(verdict == Verdict.OLE
                        || verdict == Verdict.PE
                        || (verdict == Verdict.MLE && verdicts.contains(Verdict.RTE))))
        .map(Verdict::name)
        .collect(Collectors.joining(" or "));
  }
}

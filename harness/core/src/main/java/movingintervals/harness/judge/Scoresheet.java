package movingintervals.harness.judge;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import movingintervals.harness.problem.CheckerResult;
import movingintervals.harness.problem.Grade;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Fault;

/** One submission's results in a problem's tree of groups. Results are added as they arrive. */
final class Scoresheet {
  private record Settled(Grade grade, boolean allPassed) {}

  private final Grading grading;
  private final Map<String, TestGroup> groups;
  private final Map<String, TestResult> results = new HashMap<>();
  private final Map<String, Settled> settled = new LinkedHashMap<>();

  /** For each test, the groups whose grade may still depend on it. */
  private final Map<String, Set<String>> neededBy = new HashMap<>();

  private final Set<String> underway = new HashSet<>();
  private final Set<Boolean> awardsAShare = new HashSet<>();

  Scoresheet(Grading grading) {
    this.grading = grading;
    groups =
        grading
            .root()
            .groups()
            .collect(Collectors.toMap(TestGroup::name, group -> group, (first, second) -> first));
    groups
        .values()
        .forEach(
            group ->
                group
                    .members()
                    .forEach(
                        member -> {
                          if (member instanceof Member.ScoredTest test) {
                            neededBy
                                .computeIfAbsent(test.name(), any -> new HashSet<>())
                                .add(group.name());
                          }
                        }));
  }

  void add(String test, TestResult result) throws IOException {
    results.put(test, result);
    if (!result.passed()) {
      settleAll();
    }
  }

  /** Whether a test's result could still change the grade. */
  boolean needs(String test) {
    return !neededBy.containsKey(test) || !neededBy.get(test).isEmpty();
  }

  private void drop(TestGroup parent, Member member) {
    if (member instanceof TestGroup group) {
      group.members().forEach(inner -> drop(group, inner));
    } else {
      Objects.requireNonNull(neededBy.get(((Member.ScoredTest) member).name()))
          .remove(parent.name());
    }
  }

  /** The grades of the groups that have all the results they need, by group name. */
  Map<String, Grade> grades() throws IOException {
    settleAll();
    Map<String, Grade> grades = new LinkedHashMap<>();
    grading
        .root()
        .groups()
        .filter(group -> settled.containsKey(group.name()))
        .forEach(
            group ->
                grades.put(
                    group.name(), Objects.requireNonNull(settled.get(group.name())).grade()));
    return grades;
  }

  private void settleAll() throws IOException {
    for (TestGroup group : groups.values()) {
      settle(group);
    }
  }

  private Optional<Settled> settle(Member member) throws IOException {
    if (member instanceof Member.ScoredTest test) {
      TestResult result = results.get(test.name());
      return result == null
          ? Optional.empty()
          : Optional.of(new Settled(gradeOf(test, result), result.passed()));
    }
    TestGroup group = (TestGroup) member;
    if (!settled.containsKey(group.name()) && underway.add(group.name())) {
      settleAfresh(group).ifPresent(done -> settled.put(group.name(), done));
      underway.remove(group.name());
    }
    return Optional.ofNullable(settled.get(group.name()));
  }

  private Optional<Settled> settleAfresh(TestGroup group) throws IOException {
    boolean waiting = false;
    for (String need : group.needs()) {
      Optional<Settled> needed = settle(Objects.requireNonNull(groups.get(need)));
      if (needed.filter(done -> !done.allPassed()).isPresent()) {
        drop(group, group);
        return Optional.of(new Settled(new Grade(needed.get().grade().verdict(), 0), false));
      }
      waiting |= needed.isEmpty();
    }
    List<Grade> counted = new ArrayList<>();
    boolean allPassed = true;
    boolean stopped = false;
    for (Member member : group.members()) {
      if (stopped) {
        drop(group, member);
        continue;
      }
      Optional<Settled> done = settle(member);
      waiting |= done.isEmpty();
      if (done.isPresent()) {
        Grade grade = done.get().grade();
        TestGroup.Weight weight =
            member instanceof TestGroup inner ? inner.weight() : TestGroup.Weight.COUNTS;
        stopped = grade.verdict() != Verdict.AC && group.grader().stopsAtFailure();
        if (weight != TestGroup.Weight.NONE || stopped) {
          counted.add(
              weight == TestGroup.Weight.VERDICT_ONLY ? new Grade(grade.verdict(), 0) : grade);
        }
        allPassed &= done.get().allPassed();
      }
    }
    return waiting
        ? Optional.empty()
        : Optional.of(new Settled(gradeOf(group, counted), allPassed));
  }

  private static Grade gradeOf(TestGroup group, List<Grade> members) throws IOException {
    if (members.isEmpty()) {
      return new Grade(Verdict.AC, 0);
    }
    Grade grade = group.grader().grade(members, group.name());
    TestGroup.Range range = group.range();
    // A group that fails may score less than the minimum of its range.
    if (!range.holds(grade.score())
        && (grade.verdict() == Verdict.AC || grade.score() > range.greatest())) {
      throw Fault.jury(
          "a submission scores "
              + Grade.rounded(grade.score()).toPlainString()
              + " in "
              + (group.name().isEmpty() ? "the problem" : "the group " + group.name())
              + ", where the package allows "
              + (grade.score() > range.greatest()
                  ? "at most " + Grade.rounded(range.greatest()).toPlainString()
                  : "at least " + Grade.rounded(range.least()).toPlainString()));
    }
    return grade;
  }

  private Grade gradeOf(Member.ScoredTest test, TestResult result) {
    Optional<CheckerResult> check = result.traces().check();
    Optional<CheckerResult.Points> awarded = check.flatMap(CheckerResult::points);
    double score =
        awarded
            .map(points -> points.value() * (points.isShare() ? test.points() : 1))
            .orElse(test.points());
    if (awarded.isPresent() && test.awards() != Member.Awards.ANY) {
      awardsAShare.add(awarded.get().isShare());
      Optional<String> defect = defectOf(test, check.orElseThrow(), score);
      if (defect.isPresent()) {
        throw Fault.jury(test.name() + ": the output validator " + defect.get());
      }
    }
    if (!result.passed()) {
      return new Grade(result.verdict(), test.pointsIfFailed());
    }
    if (!Double.isFinite(score)) {
      throw Fault.jury(
          test.name() + ": has no greatest score, so the output validator has to write score.txt");
    }
    return new Grade(Verdict.AC, score);
  }

  private Optional<String> defectOf(Member.ScoredTest test, CheckerResult check, double score) {
    if (!check.isOk()) {
      return Optional.of("writes a score for an output that it rejects");
    }
    if (test.awards() == Member.Awards.NONE) {
      return Optional.of("writes a score, but the group is pass-fail");
    }
    if (awardsAShare.size() > 1) {
      return Optional.of("writes score.txt on some tests, and score_multiplier.txt on others");
    }
    return Double.isFinite(score) && !new TestGroup.Range(0, test.points()).holds(score)
        ? Optional.of(
            "gives "
                + Grade.rounded(score).toPlainString()
                + " points, which is "
                + (score < 0
                    ? "negative"
                    : "more than the test's " + Grade.rounded(test.points()).toPlainString()))
        : Optional.empty();
  }
}

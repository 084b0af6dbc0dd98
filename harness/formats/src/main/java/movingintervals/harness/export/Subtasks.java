package movingintervals.harness.export;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.problem.Grader;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Member;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Subtask;
import movingintervals.harness.problem.TestGroup;
import movingintervals.harness.testset.TestCase;

/**
 * Flattens a tree of groups into subtasks. If subtasks cannot express a rule, the error names it.
 */
public final class Subtasks {
  private final ExportContents contents;
  private final List<Subtask> flat = new ArrayList<>();

  private Subtasks(ExportContents contents) {
    this.contents = contents;
  }

  /**
   * The subtasks; none for a problem without scores. Samples without points are left out, unless a
   * subtask depends on them.
   */
  public static List<Subtask> of(ExportContents contents) throws IOException {
    Optional<Grading> grading = TestCase.gradingOf(contents.problem(), contents.tests());
    Subtasks all = new Subtasks(contents);
    if (grading.isPresent() && grading.get().hasScores()) {
      all.add(grading.get().root(), List.of());
      all.warnIfFailuresGainPoints(grading.get().root());
    } else {
      grading.stream()
          .flatMap(rules -> rules.root().groups())
          .forEach(all::requireEveryTestToCount);
    }
    Set<String> needed =
        all.flat.stream().flatMap(subtask -> subtask.needs().stream()).collect(Collectors.toSet());
    all.flat.removeIf(
        subtask ->
            subtask.points().signum() == 0
                && !needed.contains(subtask.name())
                && subtask.tests().stream().allMatch(test -> test.name().startsWith("sample/")));
    all.flat.forEach(subtask -> subtask.needs().forEach(need -> all.find(all.flat, need)));
    if (contents.awardsShares()) {
      all.flat.forEach(all::requireSharesToCount);
    }
    return all.flat;
  }

  /**
   * The tests of the subtasks that a subtask depends on, and then its own tests. This is for a
   * format without dependencies.
   */
  public static List<String> withNeeded(Subtask subtask, List<Subtask> all, ExportContents contents)
      throws IOException {
    if (!subtask.needs().isEmpty() && contents.awardsShares()) {
      throw contents.refusal(
          "that the group "
              + subtask.name()
              + " needs another, while the checker awards a part of the points; put the tests into both groups");
    }
    if (subtask.scoring() == Subtask.Scoring.EACH && !subtask.needs().isEmpty()) {
      throw contents.refusal(
          "that the group " + subtask.name() + " scores test by test, and needs another");
    }
    Set<String> names = new HashSet<>();
    for (Deque<String> open = new ArrayDeque<>(subtask.needs()); !open.isEmpty(); ) {
      String name = open.pop();
      if (names.add(name)) {
        open.addAll(new Subtasks(contents).find(all, name).needs());
      }
    }
    return Stream.concat(
            all.stream().filter(other -> names.contains(other.name())), Stream.of(subtask))
        .flatMap(one -> one.tests().stream())
        .map(Member.ScoredTest::name)
        .distinct()
        .toList();
  }

  private void requireSharesToCount(Subtask subtask) {
    if (subtask.scoring() == Subtask.Scoring.ALL
        && subtask.points().signum() > 0
        && subtask.tests().size() > 1) {
      throw contents.refusal(
          "that the group "
              + subtask.name()
              + " adds up the checker's points only if all its tests pass");
    }
  }

  private void warnIfFailuresGainPoints(TestGroup root) {
    boolean acceptsAPart =
        root.groups()
            .map(this::graderOf)
            .anyMatch(
                grader ->
                    grader.acceptsIfAny() || grader.rule() == Grader.VerdictRule.ALWAYS_ACCEPT);
    if (contents.problem().follows(Policy.ONLY_ACCEPTED_SCORES_COUNT) && !acceptsAPart) {
      contents.warn(
          "its graders reject a solution that fails any test, but in the export such a solution keeps the points of the groups that it passes");
    }
  }

  private Subtask find(List<Subtask> all, String name) {
    return all.stream()
        .filter(subtask -> subtask.name().equals(name))
        .findFirst()
        .orElseThrow(
            () -> contents.refusal("a dependency on " + name + ", which has groups of its own"));
  }

  private void requireEveryTestToCount(TestGroup group) {
    Grader.Standard grader = graderOf(group);
    if (!grader.stopsAtFailure()
        && group.members().stream()
            .anyMatch(
                member ->
                    member instanceof TestGroup inner && inner.weight() == TestGroup.Weight.NONE)) {
      throw contents.refusal("that a solution is accepted though it fails a sample");
    }
    if (grader.acceptsIfAny() || grader.rule() == Grader.VerdictRule.ALWAYS_ACCEPT) {
      throw contents.refusal("that " + title(group) + " is accepted though a test fails");
    }
  }

  private void add(TestGroup group, List<String> inherited) {
    Grader.Standard grader = graderOf(group);
    List<String> needs =
        Stream.concat(inherited.stream(), group.needs().stream().map(Subtask::nameOf)).toList();
    boolean counts = group.weight() == TestGroup.Weight.COUNTS;
    List<Member.ScoredTest> tests =
        group
            .tests()
            .map(test -> counts ? test : new Member.ScoredTest(test.name(), 0, 0))
            .toList();
    if (tests.isEmpty()) {
      return;
    }
    if (tests.stream()
        .anyMatch(
            test ->
                test.pointsIfFailed() != 0
                    || !Double.isFinite(test.points())
                    || test.points() < 0)) {
      throw contents.refusal(
          "the scores of "
              + title(group)
              + ", which are unbounded, negative or given for a failure");
    }
    List<TestGroup> inner =
        group.members().stream()
            .filter(TestGroup.class::isInstance)
            .map(TestGroup.class::cast)
            .toList();
    if (!counts || tests.stream().allMatch(test -> test.points() == 0)) {
      flat.add(new Subtask(Subtask.nameOf(group.name()), tests, Subtask.Scoring.ALL, needs));
    } else if (group
            .groups()
            .allMatch(below -> graderOf(below).aggregation() == grader.aggregation())
        && (inner.isEmpty() || grader.aggregation() == Grader.Aggregation.MIN)) {
      flat.add(leaf(group, grader, tests, needs));
    } else if (grader.aggregation() == Grader.Aggregation.SUM
        && inner.size() == group.members().size()
        && (!grader.stopsAtFailure() || inner.size() == 1)) {
      inner.forEach(one -> add(one, needs));
    } else if (grader.aggregation() == Grader.Aggregation.SUM
        && inner.equals(group.members())
        && inner.size() == 2
        && isPrerequisite(inner.get(0))) {
      add(inner.get(0), needs);
      add(
          inner.get(1),
          Stream.concat(needs.stream(), Stream.of(Subtask.nameOf(inner.get(0).name()))).toList());
    } else {
      throw contents.refusal("the way that " + title(group) + " combines its groups");
    }
  }

  /** Whether the group gives no points, and passes only if all of its tests pass. */
  private boolean isPrerequisite(TestGroup group) {
    return (group.weight() == TestGroup.Weight.NONE
            || group.tests().allMatch(test -> test.points() == 0))
        && group
            .groups()
            .map(this::graderOf)
            .noneMatch(
                grader ->
                    grader.acceptsIfAny() || grader.rule() == Grader.VerdictRule.ALWAYS_ACCEPT);
  }

  private Subtask leaf(
      TestGroup group, Grader.Standard grader, List<Member.ScoredTest> tests, List<String> needs) {
    String name = Subtask.nameOf(group.name());
    List<String> names = tests.stream().map(Member.ScoredTest::name).toList();
    DoubleSummaryStatistics points =
        tests.stream().mapToDouble(Member.ScoredTest::points).summaryStatistics();
    if (grader.aggregation() == Grader.Aggregation.ALL_OR_NOTHING) {
      return new Subtask(name, tests, Subtask.Scoring.ALL, needs);
    }
    if (grader.aggregation() == Grader.Aggregation.MIN) {
      return Subtask.sharing(name, names, points.getMin(), Subtask.Scoring.WORST, needs);
    }
    if (grader.aggregation() == Grader.Aggregation.MAX
        || (grader.stopsAtFailure() && tests.size() > 1)) {
      throw contents.refusal(
          "that " + title(group) + " scores its best test, or its tests up to the first failure");
    }
    return grader.aggregation() == Grader.Aggregation.SUM
        ? new Subtask(name, tests, Subtask.Scoring.EACH, needs)
        : Subtask.sharing(name, names, points.getAverage(), Subtask.Scoring.EACH, needs);
  }

  private Grader.Standard graderOf(TestGroup group) {
    if (!(group.grader() instanceof Grader.Standard grader)) {
      throw contents.refusal("the custom grader of " + title(group));
    }
    return grader;
  }

  private static String title(TestGroup group) {
    return group.name().isEmpty() ? "the problem" : "the group " + group.name();
  }
}

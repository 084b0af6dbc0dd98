package movingintervals.harness.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Tests that score together. This is the only kind of group that every judge with scores supports.
 *
 * @param name the name that the package's programs use
 * @param tests each with its share of the points
 * @param needs the names of the subtasks that must pass completely before this one scores
 */
public record Subtask(
    String name, List<Member.ScoredTest> tests, Scoring scoring, List<String> needs) {
  /** The points of a problem that does not state its own. */
  public static final int FULL_MARKS = 100;

  private static final String PREFIX = "secret/";

  /** How the results of the tests give the subtask's points. */
  public enum Scoring {
    /** All of the points, or none. */
    ALL,
    /** Like ALL, but a checker may reduce the points, and the worst test counts. */
    WORST,
    EACH
  }

  /** Shares the points evenly. */
  public static Subtask sharing(
      String name, List<String> tests, double points, Scoring scoring, List<String> needs) {
    return new Subtask(
        name,
        tests.stream().map(test -> new Member.ScoredTest(test, points / tests.size(), 0)).toList(),
        scoring,
        needs);
  }

  /** The grading that adds up the points of these subtasks. The first failure gives the verdict. */
  public static Grading gradingOf(List<Subtask> subtasks, Object place) {
    TestGroup root =
        new TestGroup(
            "",
            subtasks.stream().<Member>map(Subtask::asGroup).toList(),
            Grader.Standard.of(Grader.Aggregation.SUM));
    double full = subtasks.stream().mapToDouble(subtask -> subtask.points().doubleValue()).sum();
    return new Grading(root, true, OptionalDouble.of(full)).requireSoundNeeds(place);
  }

  /** The name of the subtask that corresponds to a group. */
  public static String nameOf(String group) {
    return group.startsWith(PREFIX) ? group.substring(PREFIX.length()) : group;
  }

  public BigDecimal points() {
    return Grade.rounded(tests.stream().mapToDouble(Member.ScoredTest::points).sum());
  }

  private TestGroup asGroup() {
    double all = points().doubleValue();
    List<Member> members =
        tests.stream()
            .<Member>map(
                test ->
                    scoring == Scoring.WORST ? new Member.ScoredTest(test.name(), all, 0) : test)
            .toList();
    Grader.Aggregation aggregation =
        switch (scoring) {
          case ALL -> Grader.Aggregation.ALL_OR_NOTHING;
          case WORST -> Grader.Aggregation.MIN;
          case EACH -> Grader.Aggregation.SUM;
        };
    return new TestGroup(
        PREFIX + name,
        members,
        Grader.Standard.of(aggregation),
        needs.stream().map(PREFIX::concat).toList(),
        TestGroup.Weight.COUNTS);
  }
}

package movingintervals.harness.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Tests and smaller groups, with the rule that combines their results.
 *
 * @param name a path like that of a test, or empty for the root group
 * @param needs groups that must pass completely before this one scores
 * @param range a score outside this range is a fault of the jury
 */
public record TestGroup(
    String name,
    List<Member> members,
    Grader grader,
    List<String> needs,
    Weight weight,
    Range range)
    implements Member {
  /** The least and the greatest score. Either may be infinite. */
  public record Range(double least, double greatest) {
    public static final Range ANY = new Range(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    /** Allows for the rounding of sums. */
    public boolean holds(double score) {
      double slack = 1e-6 + 1e-9 * Math.abs(score);
      return score >= least - slack && score <= greatest + slack;
    }
  }

  /** Whether a group's result goes into that of its parent. */
  public enum Weight {
    COUNTS,
    VERDICT_ONLY,

    /** It counts only if judging stops at its failure. */
    NONE
  }

  public TestGroup(
      String name, List<Member> members, Grader grader, List<String> needs, Weight weight) {
    this(name, members, grader, needs, weight, Range.ANY);
  }

  public TestGroup(String name, List<Member> members, Grader grader) {
    this(name, members, grader, List.of(), Weight.COUNTS);
  }

  TestGroup withMembers(List<Member> others) {
    return new TestGroup(name, others, grader, needs, weight, range);
  }

  /** The score for passing every test. Empty if it has no bound, or a program computes it. */
  public Optional<BigDecimal> points() {
    return Optional.of(bestScore()).filter(Double::isFinite).map(Grade::rounded);
  }

  private double bestScore() {
    List<Grade> best =
        members.stream()
            .map(
                member ->
                    new Grade(
                        Verdict.AC,
                        member instanceof TestGroup inner
                            ? inner.bestScore()
                            : ((ScoredTest) member).points()))
            .toList();
    return grader instanceof Grader.Standard standard
        ? standard.grade(best, name).score()
        : Double.NaN;
  }

  /** This group and all below it. */
  public Stream<TestGroup> groups() {
    return Stream.concat(
        Stream.of(this),
        members.stream()
            .flatMap(
                member -> member instanceof TestGroup group ? group.groups() : Stream.empty()));
  }

  @Override
  public Stream<ScoredTest> tests() {
    return members.stream().flatMap(Member::tests);
  }
}

package movingintervals.harness.problem;

import java.util.List;
import java.util.stream.Stream;

/**
 * Tests and smaller groups, with the way that their results make one.
 *
 * @param name a path like that of a test, or empty for the group of all
 * @param needs groups that must pass whole for this one to score
 */
public record TestGroup(
    String name, List<Member> members, Grader grader, List<String> needs, Weight weight)
    implements Member {
  /** Whether a group's result goes into that of its parent. */
  public enum Weight {
    COUNTS,
    VERDICT_ONLY,
    NONE
  }

  public TestGroup(String name, List<Member> members, Grader grader) {
    this(name, members, grader, List.of(), Weight.COUNTS);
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

package movingintervals.harness.problem;

import java.util.stream.Stream;

/** A test or a group within a {@link TestGroup}. */
public sealed interface Member permits TestGroup, Member.ScoredTest {
  /** The tests at or below it. */
  Stream<ScoredTest> tests();

  /**
   * A test with what it is worth.
   *
   * @param points for a pass, unless the checker awards others; infinite if it has to
   */
  record ScoredTest(String name, double points, double pointsIfFailed) implements Member {
    @Override
    public Stream<ScoredTest> tests() {
      return Stream.of(this);
    }
  }
}

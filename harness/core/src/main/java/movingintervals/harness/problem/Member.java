package movingintervals.harness.problem;

import java.util.stream.Stream;

/** A test or a group within a {@link TestGroup}. */
public sealed interface Member permits TestGroup, Member.ScoredTest {
  /** The tests at or below it. */
  Stream<ScoredTest> tests();

  /** The points that a checker may give for a test. Any others are a fault of the jury. */
  enum Awards {
    ANY,

    /** From 0 to the points of the test, and only for an output that it accepts. */
    UP_TO_ITS_POINTS,
    NONE
  }

  /**
   * A test with its points.
   *
   * @param points the points for passing, unless the checker awards points; infinite if the checker
   *     must award them
   */
  record ScoredTest(String name, double points, double pointsIfFailed, Awards awards)
      implements Member {
    public ScoredTest(String name, double points, double pointsIfFailed) {
      this(name, points, pointsIfFailed, Awards.ANY);
    }

    @Override
    public Stream<ScoredTest> tests() {
      return Stream.of(this);
    }
  }
}

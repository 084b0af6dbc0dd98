package movingintervals.harness.problem;

import java.io.Serializable;
import java.util.Optional;

/**
 * The result of a checker on one output.
 *
 * @param isJudgeMessage whether the comment is the judge message that a package may demand, and not
 *     a substitute such as stderr
 */
public record CheckerResult(
    Kind kind, String comment, Optional<Points> points, boolean isJudgeMessage)
    implements Serializable {
  /**
   * What a checker awards for an output that it accepts.
   *
   * @param isShare whether it is a share of the test's own points, and not a number of them
   */
  public record Points(double value, boolean isShare) implements Serializable {}

  public CheckerResult(Kind kind, String comment, Optional<Points> points) {
    this(kind, comment, points, true);
  }

  public CheckerResult(Kind kind, String comment) {
    this(kind, comment, Optional.empty());
  }

  /** As in testlib. FAIL means a fault of the jury. */
  public enum Kind {
    OK,
    WA,
    PE,
    FAIL
  }

  public boolean isOk() {
    return kind == Kind.OK;
  }
}

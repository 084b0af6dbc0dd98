package movingintervals.harness.input.draw;

import java.util.Optional;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Wording;

/** A try to draw a part of an input has failed. An outer row may try again with other values. */
final class Stuck extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final transient Wording cause;

  /** A condition with which the next try is likely to work, such as a smaller count. */
  final transient Optional<Expression> advice;

  Stuck(Wording cause, Optional<Expression> advice) {
    super(null, null, false, false);
    this.cause = cause;
    this.advice = advice;
  }

  Stuck(Wording cause) {
    this(cause, Optional.empty());
  }

  /** No more than so many rows could be drawn. */
  static Stuck after(int rows, Level loop, Wording cause) {
    return new Stuck(
        cause, loop.extent.map(extent -> Operation.atMost(extent.count(), Expression.of(rows))));
  }
}

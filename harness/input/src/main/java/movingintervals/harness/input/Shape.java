package movingintervals.harness.input;

import java.util.List;

/** The form of an input, or of a part of it. */
sealed interface Shape {
  /** One token. All the tokens that this field matches in an input form a column. */
  record Field(String column) implements Shape {}

  /** A sequence of parts: the tokens of a line, or several lines. */
  record Group(List<Shape> parts, boolean isLine) implements Shape {}

  /** A line such as a query, whose first token tells what follows. */
  record Tagged(String name) implements Shape {}

  record Repeat(Count count, Shape item) implements Shape {}

  /**
   * The number of items, computed from the latest value of a column.
   *
   * @param column empty if the items fill the rest of the line or of the input; a negative offset
   *     then leaves that many lines at the end
   */
  record Count(String column, int factor, int offset) {
    static final Count REST = new Count("", 1, 0);

    long of(long value) {
      return factor * value + offset;
    }
  }
}

package movingintervals.harness.input;

import java.util.List;

/** The form of an input, or of a part of it. */
sealed interface Shape {
  /** One token. All that it stands for in an input make a column. */
  record Field(String column) implements Shape {}

  /** Its parts in a row: the tokens of a line, or several lines. */
  record Group(List<Shape> parts, boolean isLine) implements Shape {}

  /** A line such as a query, whose first token tells what follows. */
  record Tagged(String name) implements Shape {}

  record Repeat(Count count, Shape item) implements Shape {}

  /**
   * How many there are, by the last value of a column.
   *
   * @param column empty for as many as there is room for, where the offset leaves lines at the end
   */
  record Count(String column, int factor, int offset) {
    static final Count REST = new Count("", 1, 0);

    long of(long value) {
      return factor * value + offset;
    }
  }
}

package movingintervals.harness.input.infer;

import java.util.List;
import java.util.stream.Stream;

/** The lines and lists that inputs seem to have, before anything is known of their values. */
sealed interface Outline {
  /** One token. All the tokens that it matches in an input form a column. */
  record Token(String column) implements Outline {}

  /** A whole line of any text. */
  record Text(String column) implements Outline {}

  /** A sequence of parts: the tokens of a line, or several lines. */
  record Group(List<Outline> parts, boolean isLine) implements Outline {}

  /** A line such as a query, whose first token tells what follows. */
  record Tagged(String name) implements Outline {}

  /** A list or a block of lines. */
  record Repeat(Count count, Outline item) implements Outline {}

  /**
   * The number of items: factor * the latest value of a column + offset + step * the row's number.
   *
   * @param column empty if the factor is 0, or if the items fill the rest of the line or of the
   *     input; a negative offset then leaves that many lines at the end
   */
  record Count(String column, int factor, int offset, int step) {
    static final Count REST = new Count("", 1, 0);

    Count(String column, int factor, int offset) {
      this(column, factor, offset, 0);
    }

    boolean isOpen() {
      return column.isEmpty() && factor > 0;
    }

    long of(long value) {
      return factor * value + offset;
    }
  }

  /** This part and all that it contains. */
  default Stream<Outline> all() {
    return Stream.concat(
        Stream.of(this),
        (this instanceof Group group
                ? group.parts().stream()
                : this instanceof Repeat repeat
                    ? Stream.of(repeat.item())
                    : Stream.<Outline>empty())
            .flatMap(Outline::all));
  }
}

package movingintervals.harness.input.description;

import java.util.List;

/** One line of a description, with the lines that are indented under it. */
public sealed interface Part {
  default List<Block> blocks() {
    return List.of();
  }

  /** One line of the input. */
  record Line(List<Item> items) implements Part {
    public List<Field> fields() {
      return items.stream().filter(Field.class::isInstance).map(Field.class::cast).toList();
    }
  }

  /** A block that comes several times. */
  record Repeat(Extent extent, Block body) implements Part {
    @Override
    public List<Block> blocks() {
      return List.of(body);
    }
  }

  /** One of several lines. The first line that fits is taken. */
  record Either(Variable taken, @Override List<Block> blocks) implements Part {
    public Line line(int alternative) {
      return (Line) blocks.get(alternative).parts().get(0);
    }
  }

  /** A condition. */
  record Require(Expression condition, Wording wording) implements Part {}
}

package movingintervals.harness.input.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import movingintervals.harness.input.description.Column;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Replay;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;

/**
 * An input, or a part of it. Nodes are immutable, so an edited input shares the unchanged nodes.
 *
 * @param part a {@link Field} for a value, an {@link Extent} for a list or a repeat, a {@link
 *     Block}, or a {@link Part.Either}
 * @param number a value as it is stored
 * @param range the range that the value had where it was read
 */
public record Node(Object part, long number, String word, Interval range, List<Node> children) {
  /** The tree of an input. Empty if the description refuses the input. */
  public static Optional<Node> read(Description description, String input) {
    return description.tryRead(input).map(values -> new Builder(values).treeOf(description));
  }

  public boolean isValue() {
    return part instanceof Field;
  }

  public Field field() {
    return (Field) part;
  }

  public Variable variable() {
    return field().variable();
  }

  public Node with(long other) {
    return new Node(
        part,
        other,
        variable().kind() == Variable.Kind.CHOICE
            ? field().choices().get((int) field().hull().clamp(other))
            : word,
        range,
        children);
  }

  public Node with(String other) {
    return new Node(part, other.length(), other, range, children);
  }

  Node withChildren(List<Node> others) {
    return new Node(part, number, word, range, others);
  }

  /** Visits every node, in the order of the text. */
  public void visit(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Node child : children) {
      child.visit(visitor);
    }
  }

  public List<Node> values() {
    List<Node> values = new ArrayList<>();
    visit(
        node -> {
          if (node.isValue()) {
            values.add(node);
          }
        });
    return values;
  }

  /** Replaces each value, in the order of the text. */
  public Node map(UnaryOperator<Node> change) {
    if (isValue()) {
      return change.apply(this);
    }
    List<Node> changed = new ArrayList<>(children.size());
    for (Node child : children) {
      changed.add(child.map(change));
    }
    return withChildren(changed);
  }

  /** Replaces the value at this position of {@link #values}. */
  public Node changed(int position, UnaryOperator<Node> change) {
    int[] seen = {0};
    return map(value -> seen[0]++ == position ? change.apply(value) : value);
  }

  private static final class Builder extends Replay {
    private final Deque<Node> open = new ArrayDeque<>();
    private Interval range = Interval.ANY;

    Builder(Values values) {
      super(values);
    }

    Node treeOf(Description description) {
      open(description);
      replay(description);
      return open.getFirst().children().get(0);
    }

    @Override
    protected void open(Object part) {
      open.push(new Node(part, 0, "", Interval.ANY, new ArrayList<>()));
    }

    @Override
    protected void close() {
      Node done = open.pop();
      open.getFirst().children().add(done);
    }

    @Override
    protected void value(Field field, Column column, int at) {
      Interval own = field.range(values);
      range = own.equals(range) ? range : own; // a long list shares one object
      open.getFirst()
          .children()
          .add(
              new Node(
                  field,
                  column.number(at),
                  field.variable().isText() ? column.word(at) : "",
                  range,
                  List.of()));
    }
  }
}

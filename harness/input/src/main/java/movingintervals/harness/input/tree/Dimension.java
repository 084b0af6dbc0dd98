package movingintervals.harness.input.tree;

import java.util.List;
import java.util.stream.IntStream;
import movingintervals.harness.input.description.Variable;

/**
 * A size in one input that can be changed: the number of items, of letters, or of the vertices that
 * edges refer to.
 *
 * @param anchor the value that gives the size
 */
public record Dimension(Roles roles, Node input, Node anchor) {
  private static final int LARGEST = 2_000_000;

  /** What happens to the numbers that refer to the items, when items are dropped or moved. */
  public enum References {
    UNTOUCHED,
    /** They are renumbered, and rows that refer to a dropped item are dropped too. */
    DROPPED,
    /** They are renumbered, and a reference to a dropped item moves to a neighbour of that item. */
    MOVED
  }

  public static List<Dimension> allIn(Roles roles, Node input) {
    return input.values().stream()
        .filter(
            value ->
                !value.variable().isText()
                    && (roles.isCount(value.variable())
                        || !roles.referencesTo(value.variable()).isEmpty())
                    && value.number() >= 0
                    && value.number() <= LARGEST)
        .map(value -> new Dimension(roles, input, value))
        .toList();
  }

  public Variable variable() {
    return anchor.variable();
  }

  public int size() {
    return (int) anchor.number();
  }

  /** Whether the size counts items or letters in the text, and is not only a bound. */
  public boolean countsItems() {
    return roles.isCount(variable());
  }

  /** Returns the ways to treat references that can give different results for this dimension. */
  public List<References> ways() {
    return roles.referencesTo(variable()).isEmpty()
        ? List.of(References.UNTOUCHED)
        : List.of(References.DROPPED, References.MOVED, References.UNTOUCHED);
  }

  /** Returns the input with only these items, in this order, and with every count updated. */
  public Node keeping(int[] kept, References references) {
    return new Resizing(this, kept, references).result();
  }

  public Node without(int from, int to, References references) {
    return keeping(
        IntStream.range(0, size()).filter(i -> i < from || i >= to).toArray(), references);
  }

  /** Returns the input with some items repeated in their place, until there are so many more. */
  public Node repeating(int from, int period, int more) {
    return keeping(
        IntStream.range(0, size() + more)
            .map(i -> i < from ? i : i < from + more ? from + (i - from) % period : i - more)
            .toArray(),
        References.UNTOUCHED);
  }

  /** Returns the input without the items that nothing refers to. */
  Node compacted() {
    return keeping(new Resizing(this, new int[0], References.MOVED).referredTo(), References.MOVED);
  }
}

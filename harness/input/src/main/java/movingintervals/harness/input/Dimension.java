package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A size in one input that can be changed: the number of items, of characters, or of the vertices
 * that edges refer to.
 *
 * @param anchor the token that gives the size, or the list itself if there is no such token
 * @param name identifies the same dimension in other inputs
 */
record Dimension(Grammar grammar, Node input, Node anchor, String name, int size) {
  private static final int LARGEST = 2_000_000;

  /** What happens to the numbers that refer to the items, when items are dropped or moved. */
  enum References {
    UNTOUCHED,
    /** They are renumbered, and rows that refer to a dropped item are dropped too. */
    DROPPED,
    /** They are renumbered, and a reference to a dropped item moves to a neighbour of that item. */
    MOVED
  }

  static List<Dimension> allIn(Grammar grammar, Node input) {
    List<Dimension> all = new ArrayList<>();
    Map<String, Boolean> isSize = new HashMap<>();
    input.visit(
        node -> {
          if (node.shape() instanceof Shape.Repeat repeat && repeat.count().column().isEmpty()) {
            all.add(
                new Dimension(
                    grammar, input, node, repeat.item().toString(), node.children().size()));
          } else if (node.isToken()
              && isSize.computeIfAbsent(
                  node.column(),
                  column -> grammar.isCount(column) || !grammar.indicesBelow(column).isEmpty())
              && node.number() >= 0
              && node.number() <= LARGEST) {
            all.add(new Dimension(grammar, input, node, node.column(), (int) node.number()));
          }
        });
    return all;
  }

  /** Whether the size counts items or characters in the text, and is not only a bound. */
  boolean countsItems() {
    return !anchor.isToken() || grammar.isCount(name);
  }

  /** Returns the ways to treat references that can give different results for this dimension. */
  List<References> ways() {
    if (!anchor.isToken() || grammar.indicesBelow(name).isEmpty()) {
      return List.of(References.UNTOUCHED);
    }
    return List.of(References.DROPPED, References.MOVED, References.UNTOUCHED);
  }

  /** Returns the input with only these items, in this order, and with every count updated. */
  Node keeping(int[] kept, References references) {
    return new Resizing(this, kept, references).result();
  }

  Node without(int from, int to, References references) {
    return keeping(IntStream.range(0, size).filter(i -> i < from || i >= to).toArray(), references);
  }

  /** Returns the input without the items that nothing refers to. */
  Node compacted() {
    return keeping(new Resizing(this, new int[0], References.MOVED).referredTo(), References.MOVED);
  }
}

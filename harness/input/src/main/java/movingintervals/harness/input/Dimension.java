package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Something in one input of which there can be fewer or more: items, characters, or the vertices
 * that edges refer to.
 *
 * @param anchor the token that says how many, or else the list itself
 * @param name the same for its like in other inputs
 */
record Dimension(Grammar grammar, Node input, Node anchor, String name, int size) {
  private static final int LARGEST = 2_000_000;

  /** What becomes of the numbers that refer to its items. */
  enum References {
    UNTOUCHED,
    /** They are renumbered, and rows that refer to a dropped item go too. */
    DROPPED,
    /** They are renumbered, and one to a dropped item moves to a neighbour. */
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

  /** Whether its size is that of something in the text, and not only a bound. */
  boolean isSpeltOut() {
    return !anchor.isToken() || grammar.isCount(name);
  }

  /** The ways that can differ. */
  List<References> ways() {
    if (!anchor.isToken() || grammar.indicesBelow(name).isEmpty()) {
      return List.of(References.UNTOUCHED);
    }
    return List.of(References.DROPPED, References.MOVED, References.UNTOUCHED);
  }

  /** The input with these of its items, in this order, and with every count repaired. */
  Node keeping(int[] kept, References references) {
    return new Resizing(this, kept, references).result();
  }

  Node without(int from, int to, References references) {
    return keeping(IntStream.range(0, size).filter(i -> i < from || i >= to).toArray(), references);
  }

  /** Without the items that nothing refers to. */
  Node compacted() {
    return keeping(new Resizing(this, new int[0], References.MOVED).referredTo(), References.MOVED);
  }
}

package movingintervals.harness.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes a long input of a short one, by repeating some of its items in place. What decides the
 * answer then lies far from one end, where a fresh input is often decided by its first few items.
 */
record Stretch(Grammar grammar, Choices choices, List<Integer> sizes) {
  private static final int LONGEST_TEXT = 5 << 20;

  /** Empty if it has no list, or would grow too long. */
  Optional<Node> of(Node input) {
    List<Dimension> all =
        Dimension.allIn(grammar, input).stream()
            .filter(one -> one.isSpeltOut() && one.size() > 0)
            .toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Dimension dimension = choices.any(all);
    int size = dimension.size();
    int wanted = choices.pick("stretched size", sizes);
    int from = choices.oneIn(2) ? 0 : choices.random.nextInt(size);
    int period = choices.oneIn(2) ? 1 : (int) choices.between(1, size - (long) from);
    // One dimension may count both the rows and the columns, so two small steps show how it grows.
    long once = lengthOf(repeating(dimension, from, period, period));
    long step = once - lengthOf(input);
    boolean isLinear = lengthOf(repeating(dimension, from, period, 2 * period)) - once == step;
    int repeats = (wanted - size) / period;
    return isLinear && repeats > 0 && step * repeats <= LONGEST_TEXT
        ? Optional.of(repeating(dimension, from, period, repeats * period))
        : Optional.empty();
  }

  /** Without the counts, whose digits would blur it. */
  private long lengthOf(Node input) {
    return input.tokens().stream()
        .filter(token -> !grammar.isCount(token.column()))
        .mapToLong(token -> token.text().length() + 1)
        .sum();
  }

  private static Node repeating(Dimension dimension, int from, int period, int more) {
    int[] order =
        IntStream.range(0, dimension.size() + more)
            .map(i -> i < from ? i : i < from + more ? from + (i - from) % period : i - more)
            .toArray();
    return dimension.keeping(order, Dimension.References.UNTOUCHED);
  }
}

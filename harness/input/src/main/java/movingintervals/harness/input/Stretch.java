package movingintervals.harness.input;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes a long input from a short one, by repeating some of its items in place. The items that
 * decide the answer are then far from one end. In a new random input, the first few items often
 * decide the answer.
 */
record Stretch(Grammar grammar, Choices choices, List<Integer> sizes) {
  private static final int LONGEST_TEXT = 5 << 20;

  /** Stretches the input. The result is empty if the input has no list, or would grow too long. */
  Optional<Node> of(Node input) {
    List<Dimension> all =
        Dimension.allIn(grammar, input).stream()
            .filter(one -> one.countsItems() && one.size() > 0)
            .toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Dimension dimension = choices.any(all);
    int size = dimension.size();
    int wanted = choices.pick("stretched size", sizes);
    int from = choices.oneIn(2) ? 0 : choices.random.nextInt(size);
    int period = choices.oneIn(2) ? 1 : (int) choices.between(1, size - (long) from);
    // One dimension may count both rows and columns. Two small steps show whether growth is linear.
    long once = lengthOf(repeating(dimension, from, period, period));
    long step = once - lengthOf(input);
    boolean isLinear = lengthOf(repeating(dimension, from, period, 2 * period)) - once == step;
    int repeats = (wanted - size) / period;
    return isLinear && repeats > 0 && step * repeats <= LONGEST_TEXT
        ? Optional.of(repeating(dimension, from, period, repeats * period))
        : Optional.empty();
  }

  /** Returns the length of the input without its counts, whose digits do not grow linearly. */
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

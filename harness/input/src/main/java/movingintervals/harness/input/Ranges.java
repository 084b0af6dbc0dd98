package movingintervals.harness.input;

import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Finds the range of each numeric column. It changes one value in an example, and bisects for the
 * most extreme value that the validator accepts.
 */
record Ranges(Grammar grammar, Structure.Validator validator, SortedSet<Long> constants) {
  private static final int EXAMPLES_TRIED = 2;
  private static final int MOST_COLUMNS = 24;

  /** The bound to assume if the validator accepts any number. Such a validator lacks a check. */
  private static final long IF_UNBOUNDED = 1000;

  void widen() throws IOException {
    for (String name : grammar.columns().keySet().stream().limit(MOST_COLUMNS).toList()) {
      if (grammar.column(name).isNumeric() && !grammar.isCount(name)) {
        push(name, 1);
        push(name, -1);
      }
    }
  }

  private void push(String name, int direction) throws IOException {
    Column column = grammar.column(name);
    int tried = 0;
    for (Node example : grammar.examples()) {
      List<Node> tokens = example.tokens();
      // Pick the most extreme value, because in a sorted list only that value can move.
      Optional<Integer> place =
          IntStream.range(0, tokens.size())
              .boxed()
              .filter(
                  i ->
                      tokens.get(i).column().equals(name)
                          && column.valueOf(tokens.get(i).text()) != Node.NO_NUMBER)
              .max(
                  Comparator.<Integer>comparingLong(
                          i -> direction * column.valueOf(tokens.get(i).text()))
                      .thenComparingInt(i -> direction * i));
      if (place.isEmpty()) {
        continue;
      }
      long start = direction * column.valueOf(tokens.get(place.get()).text());
      LongFunction<Node> moved =
          value -> example.with(Map.of(place.get(), column.spell(direction * value)));
      long[] candidates = likelyBoundsAbove(start, column.unit(), tokens);
      int reached = highestValid(candidates, moved);
      if (reached >= 0) {
        grammar.admit(
            moved.apply(
                candidates[reached] == Column.HUGE
                    ? Math.max(start, direction > 0 ? IF_UNBOUNDED * column.unit() : start)
                    : candidates[reached]));
      }
      if ((reached >= 0 && candidates[reached] > IF_UNBOUNDED) || ++tried == EXAMPLES_TRIED) {
        return;
      }
    }
  }

  private int highestValid(long[] candidates, LongFunction<Node> moved) throws IOException {
    int valid = -1;
    for (int invalid = candidates.length; invalid - valid > 1; ) {
      int middle = (valid + invalid) / 2;
      if (validator.accepts(moved.apply(candidates[middle]).render())) {
        valid = middle;
      } else {
        invalid = middle;
      }
    }
    return valid;
  }

  /** Returns likely bounds above the start, in ascending order. */
  private long[] likelyBoundsAbove(long start, long unit, List<Node> tokens) {
    LongStream round =
        LongStream.iterate(1, power -> 10 * power)
            .limit(19)
            .flatMap(power -> LongStream.of(power, 2 * power, 5 * power));
    LongStream named =
        LongStream.concat(
            constants.stream().mapToLong(Long::longValue),
            tokens.stream()
                .limit(6)
                .mapToLong(Node::number)
                .filter(value -> value != Node.NO_NUMBER));
    LongStream whole =
        LongStream.concat(LongStream.concat(round, named), LongStream.of(0, Integer.MAX_VALUE))
            .filter(value -> Math.abs(value) < Column.HUGE / unit / 2);
    return LongStream.concat(
            whole.flatMap(value -> LongStream.of(value * unit, value * unit - 1, -value * unit)),
            LongStream.of(start + 1, Column.HUGE))
        .filter(value -> value > start)
        .distinct()
        .sorted()
        .toArray();
  }
}

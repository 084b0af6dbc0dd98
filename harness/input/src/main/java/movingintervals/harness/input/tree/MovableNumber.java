package movingintervals.harness.input.tree;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import movingintervals.generators.SeededRandom;

/**
 * One number of an input that can be moved to other values. A decimal is counted in units of its
 * last digit.
 *
 * @param from the current value
 * @param to the value to move towards
 * @param inputAt gives the input with another value; that input may be invalid
 */
public record MovableNumber(long from, long to, LongFunction<String> inputAt) {
  /**
   * Picks a number. All variables are equally likely, because otherwise a single parameter would
   * rarely be picked.
   */
  public static Optional<MovableNumber> in(Node input, Roles roles, SeededRandom random) {
    List<Node> values = input.values();
    List<List<Integer>> places =
        List.copyOf(
            IntStream.range(0, values.size())
                .boxed()
                .filter(i -> roles.isFreeNumber(values.get(i)))
                .collect(
                    Collectors.groupingBy(
                        i -> values.get(i).variable(), LinkedHashMap::new, Collectors.toList()))
                .values());
    if (places.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> ofOne = places.get(random.index(places.size()));
    int place = ofOne.get(random.index(ofOne.size()));
    Node moved = values.get(place);
    long target =
        switch (random.index(3)) {
          case 0 -> moved.range().least();
          case 1 -> moved.range().most();
          default -> random.between(moved.range().least(), moved.range().most());
        };
    return Optional.of(
        new MovableNumber(
            moved.number(),
            target,
            value -> roles.textOf(input.changed(place, old -> old.with(value)))));
  }
}

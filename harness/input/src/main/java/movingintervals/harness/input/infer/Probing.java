package movingintervals.harness.input.infer;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.tree.Node;
import movingintervals.harness.input.tree.Refit;
import movingintervals.harness.input.tree.Validator;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableLongPredicate;

/**
 * Finds how far the values and letters of a sketch can go, by asking the validator about changed
 * examples.
 */
final class Probing {
  private static final int EXAMPLES_TRIED = 2;
  static final int MOST_COLUMNS = 24;
  private static final int FEWEST_DIGITS_OF_A_WORD = 20;

  /** The usual numbers of decimal places. The last one stands for no limit. */
  private static final long[] PLACES = {1, 2, 3, 4, 5, 6, 8, 9, 15};

  static final int MIDDLE_SIZE = 40;

  /**
   * The bound to assume if the validator accepts any number or size. Such a validator lacks a
   * check.
   */
  static final long IF_UNBOUNDED = 1000;

  private final Sketch sketch;
  private final Validator validator;
  private final SortedSet<Long> constants;
  private final SeededRandom random;
  private final Set<String> probedWords = new HashSet<>();

  Probing(Sketch sketch, Validator validator, SortedSet<Long> constants, SeededRandom random) {
    this.sketch = sketch;
    this.validator = validator;
    this.constants = constants;
    this.random = random;
  }

  /** Asks the validator, and learns from the input if it is valid. */
  boolean tryOut(String input) throws IOException {
    return !input.isEmpty() && validator.accepts(input) && sketch.admit(input);
  }

  void widenValues() throws IOException {
    for (String name : sketch.facts().keySet().stream().limit(MOST_COLUMNS).toList()) {
      Facts known = sketch.factsOf(name);
      if (known.isNumeric() && !sketch.isCount(name)) {
        push(name, 1);
        if (known.isNumeric()) {
          push(name, -1);
        }
      } else if (!known.isNumeric() && probedWords.add(name)) {
        new WordProbing(sketch, this, validator, random).widen(name);
      }
    }
  }

  /** Examples may have only whole numbers where decimals are valid too. */
  void tryDecimals() throws IOException {
    Optional<Description> words = sketch.parsed(Sketch.Detail.OUTLINE, List.of());
    for (Node example : words.map(this::examplesIn).orElse(List.of()).stream().limit(1).toList()) {
      List<Node> values = example.values();
      for (String name :
          sketch.facts().keySet().stream()
              .filter(one -> sketch.factsOf(one).isWhole() && !sketch.isCount(one))
              .limit(MOST_COLUMNS)
              .toList()) {
        Optional<Integer> lowest =
            IntStream.range(0, values.size())
                .boxed()
                .filter(i -> values.get(i).variable().name().equals(name))
                .min(Comparator.comparing(i -> new BigDecimal(values.get(i).word()).abs()));
        Function<String, String> endingIn =
            end ->
                lowest
                    .map(
                        place ->
                            Refit.textOf(
                                words.orElseThrow(),
                                example.changed(place, old -> old.with(old.word() + end)),
                                false))
                    .orElse("");
        // A validator that takes a letter there does not look at the end of the number.
        if (lowest.isPresent()
            && validator.accepts(endingIn.apply(".5"))
            && !validator.accepts(endingIn.apply("x"))) {
          int most =
              highest(
                  PLACES,
                  places -> validator.accepts(endingIn.apply("." + "1".repeat((int) places))));
          tryOut(
              endingIn.apply(
                  "."
                      + "1"
                          .repeat(
                              (int) PLACES[most == PLACES.length - 1 ? 2 : Math.max(0, most)])));
        }
      }
    }
  }

  /** The examples as trees, the longest first, since their counts limit the values least. */
  List<Node> examplesIn(Description description) {
    return sketch.inputs().stream()
        .sorted(
            Comparator.comparingInt(
                input ->
                    -StringUtils.countMatches(input, ' ') - StringUtils.countMatches(input, '\n')))
        .limit(EXAMPLES_TRIED)
        .flatMap(input -> Node.read(description, input).stream())
        .toList();
  }

  private void push(String name, int direction) throws IOException {
    Optional<Description> description = sketch.parsed(Sketch.Detail.RANGES, List.of());
    Facts known = sketch.factsOf(name);
    for (Node example : description.map(this::examplesIn).orElse(List.of())) {
      List<Node> values = example.values();
      // Pick the most extreme value, because in a sorted list only that value can move.
      Optional<Integer> place =
          IntStream.range(0, values.size())
              .boxed()
              .filter(i -> values.get(i).variable().name().equals(name))
              .max(
                  Comparator.<Integer>comparingLong(i -> direction * values.get(i).number())
                      .thenComparingInt(i -> direction * i));
      if (place.isEmpty()) {
        continue;
      }
      Node pushed = values.get(place.get());
      long start = direction * pushed.number();
      long unit = pushed.variable().unit();
      LongFunction<String> moved =
          value ->
              Refit.textOf(
                  description.orElseThrow(),
                  example.changed(place.get(), old -> old.with(direction * value)),
                  false);
      long[] candidates = likelyBoundsAbove(start, unit, values);
      int reached = highest(candidates, value -> validator.accepts(moved.apply(value)));
      if (direction > 0
          && unit == 1
          && reached == candidates.length - 1
          && takesLongNumbers(moved.apply(candidates[reached]), candidates[reached])) {
        return;
      }
      if (reached >= 0) {
        sketch.admit(
            moved.apply(
                reached < candidates.length - 1
                    ? candidates[reached]
                    : Math.max(
                        start, direction > 0 ? Interval.product(IF_UNBOUNDED, unit) : start)));
      }
      Map<String, BigDecimal> latest = new HashMap<>();
      values
          .subList(0, direction > 0 ? place.get() : 0)
          .forEach(
              value ->
                  latest.put(value.variable().name(), value.variable().decimal(value.number())));
      latest.forEach((other, value) -> known.reaches.merge(other, value, BigDecimal::max));
      if (reached >= 0
          && candidates[reached] > IF_UNBOUNDED
          && known.caps.isEmpty()
          && known.floors.isEmpty()) {
        return;
      }
    }
  }

  /**
   * Whether the validator limits the number of digits, and not the value. The number is then a
   * word.
   */
  private boolean takesLongNumbers(String input, long number) throws IOException {
    LongFunction<String> withDigits =
        digits -> input.replace(Long.toString(number), "1".repeat((int) digits));
    long[] lengths =
        constants.subSet((long) FEWEST_DIGITS_OF_A_WORD, (long) Sketch.LARGEST_SIZE).stream()
            .mapToLong(Long::longValue)
            .toArray();
    int most = highest(lengths, digits -> validator.accepts(withDigits.apply(digits - 1)));
    return most >= 0
        && !validator.accepts(withDigits.apply(lengths[most] + 2))
        && tryOut(withDigits.apply(lengths[most] - 1));
  }

  /** The position of the highest candidate that passes, or -1. */
  static int highest(long[] candidates, FailableLongPredicate<IOException> passes)
      throws IOException {
    int valid = -1;
    for (int invalid = candidates.length; invalid - valid > 1; ) {
      int middle = (valid + invalid) / 2;
      if (passes.test(candidates[middle])) {
        valid = middle;
      } else {
        invalid = middle;
      }
    }
    return valid;
  }

  /**
   * Returns likely bounds above the start, in ascending order. The last one is beyond any bound.
   */
  private long[] likelyBoundsAbove(long start, long unit, List<Node> values) {
    long huge = Facts.HUGE.longValue() / (unit == 1 ? 1 : 5);
    LongStream round =
        LongStream.iterate(1, power -> 10 * power)
            .limit(19)
            .flatMap(power -> LongStream.of(power, 2 * power, 5 * power));
    LongStream named =
        LongStream.concat(
            constants.stream().mapToLong(Long::longValue),
            values.stream()
                .limit(6)
                .filter(value -> !value.variable().isText())
                .mapToLong(value -> value.number() / value.variable().unit()));
    LongStream whole =
        LongStream.concat(LongStream.concat(round, named), LongStream.of(0, Integer.MAX_VALUE))
            .filter(value -> Math.abs(value) < huge / unit / 2);
    return LongStream.concat(
            whole.flatMap(value -> LongStream.of(value * unit, value * unit - 1, -value * unit)),
            LongStream.of(start + 1, huge))
        .filter(value -> value > start)
        .distinct()
        .sorted()
        .toArray();
  }

  /**
   * A value that no single change could lower, such as the number of vertices, may be lower in a
   * new input.
   */
  void lowerByDrawing(List<Sketch.Condition> conditions) throws IOException {
    for (String name :
        sketch.facts().keySet().stream()
            .limit(MOST_COLUMNS)
            .filter(one -> sketch.factsOf(one).isWhole() && !sketch.isCount(one))
            .toList()) {
      Facts known = sketch.factsOf(name);
      for (int lower = 0;
          lower <= 2
              && known.least.compareTo(BigDecimal.valueOf(lower)) > 0
              && known.least.compareTo(BigDecimal.valueOf(MIDDLE_SIZE)) < 0;
          lower++) {
        BigDecimal least = known.least;
        known.least = BigDecimal.valueOf(lower);
        List<String> inputs =
            Stream.of("all sizes 1", "all sizes 3..5")
                .map(sizes -> drawn(conditions, name + " least, " + sizes))
                .toList();
        known.least = least;
        for (String input : inputs) {
          tryOut(input);
        }
      }
    }
  }

  /** A value that is the floor of another, as l is of r, can rise only together with that one. */
  void raiseByDrawing(List<Sketch.Condition> conditions) throws IOException {
    for (Facts upper : sketch.facts().values()) {
      for (Facts.Limit floor : List.copyOf(upper.floors)) {
        Facts known = sketch.factsOf(floor.name());
        BigDecimal most = known.most;
        if (upper.isNumeric() && known.isNumeric() && !sketch.isCount(floor.name())) {
          known.most = most.max(upper.most.subtract(BigDecimal.valueOf(floor.offset())));
          String input = drawn(conditions, floor.name() + " greatest, all sizes 1..3");
          known.most = most;
          tryOut(input);
        }
      }
    }
  }

  /** An input under the limits that have held so far, or an empty text. */
  String drawn(List<Sketch.Condition> conditions, String shape) {
    return validator.isSpent()
        ? ""
        : sketch
            .parsed(Sketch.Detail.LIMITS, conditions)
            .map(description -> drawn(new Structure(description), shape))
            .orElse("");
  }

  String drawn(Structure structure, String shape) {
    try {
      return new Drawer(shape, structure, "").tryDraw(random).map(Drawer.Drawn::text).orElse("");
    } catch (Fault outOfRange) {
      return "";
    }
  }

  boolean isSpent() {
    return validator.isSpent();
  }
}

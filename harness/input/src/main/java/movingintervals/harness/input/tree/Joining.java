package movingintervals.harness.input.tree;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Alphabet;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Variable;

/**
 * One way to join two inputs into a larger one. The lists of the second follow those of the first,
 * and the sizes are added. Some of the second's values move out of the way, so that the two parts
 * do not meet.
 *
 * @param renumbers whether references to items, such as the ends of edges, move to the second's own
 *     items
 * @param moved the numbers that move beyond those of the first, and the words that are renamed
 * @param margin if present, twice the greatest of these values is left between the parts, as for
 *     the radius of a circle
 */
record Joining(boolean renumbers, Set<Variable> moved, Optional<Variable> margin) {
  private static final int LEAST_NEW_NAME = 6;

  /** Columns that have the same place in their rows mostly mean the same, so they move together. */
  static Joining any(Roles roles, SeededRandom random) {
    int places =
        random.oneIn(4) ? 0 : random.oneIn(2) ? 1 << random.index(3) : random.index(1 << 4);
    Set<Variable> moved = new HashSet<>();
    List<Variable> others = new ArrayList<>();
    for (Part.Line line : roles.description().partsOf(Part.Line.class)) {
      List<Field> fields = line.fields();
      for (int i = 0; i < fields.size(); i++) {
        Variable variable = fields.get(i).variable();
        if (variable.kind() == Variable.Kind.WORD
            ? places % 2 == 1
            : (places >> i & 1) == 1 && variable.kind() == Variable.Kind.NUMBER) {
          moved.add(variable);
        } else if (variable.kind() == Variable.Kind.NUMBER && !roles.isCount(variable)) {
          others.add(variable);
        }
      }
    }
    return new Joining(
        !random.oneIn(4),
        moved,
        others.isEmpty() || random.oneIn(3)
            ? Optional.empty()
            : Optional.of(others.get(random.index(others.size()))));
  }

  Node apply(Roles roles, Node first, Node second, SeededRandom random) {
    Map<Variable, Long> rises = new HashMap<>();
    Map<Variable, Long> shifts = new HashMap<>();
    for (Node single : singlesOf(first)) {
      Variable size = single.variable();
      long other =
          singlesOf(second).stream()
              .filter(one -> one.variable().equals(size))
              .mapToLong(Node::number)
              .findFirst()
              .orElse(0);
      boolean isReferred = !roles.referencesTo(size).isEmpty();
      if (roles.isCount(size) || (isReferred && renumbers)) {
        long rise = Interval.sum(other, overlapOf(roles, size));
        rises.put(size, rise);
        roles
            .referencesTo(size)
            .forEach(
                reference ->
                    shifts.put(
                        reference,
                        renumbers
                            ? Interval.difference(Interval.sum(single.number(), rise), other)
                            : 0));
      } else if (isReferred) {
        rises.put(size, Math.max(0, Interval.difference(other, single.number())));
      }
    }
    Predicate<Node> moves =
        value ->
            moved.contains(value.variable())
                && !value.variable().isText()
                && !roles.isCount(value.variable())
                && !shifts.containsKey(value.variable());
    BigDecimal distance = distance(first, second, moves);
    Map<String, String> names = new HashMap<>();
    return joined(
        first,
        second,
        rises,
        value -> {
          Variable variable = value.variable();
          if (variable.isText()) {
            return moved.contains(variable)
                ? value.with(names.computeIfAbsent(value.word(), any -> newName(value, random)))
                : value;
          }
          return value.with(
              Interval.sum(
                  value.number(),
                  moves.test(value)
                      ? Expression.nearestLong(
                          distance
                              .movePointRight(variable.places())
                              .setScale(0, RoundingMode.CEILING)
                              .toBigInteger())
                      : shifts.getOrDefault(variable, 0L)));
        });
  }

  /** Two trees with n - 1 edges each must share a vertex. */
  private static int overlapOf(Roles roles, Variable size) {
    return roles.description().extents().stream()
        .flatMap(extent -> roles.lengthOf(extent).stream())
        .filter(length -> length.variable().equals(size))
        .mapToInt(length -> length.offset() / length.factor())
        .min()
        .orElse(0);
  }

  private BigDecimal distance(Node first, Node second, Predicate<Node> moves) {
    BigDecimal top = inLists(first, moves).max(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
    BigDecimal bottom =
        inLists(second, moves).min(Comparator.naturalOrder()).orElse(BigDecimal.ZERO);
    BigDecimal widest =
        Stream.of(first, second)
            .flatMap(input -> inLists(input, value -> margin.equals(Optional.of(value.variable()))))
            .map(BigDecimal::abs)
            .max(Comparator.naturalOrder())
            .orElse(BigDecimal.ZERO);
    return top.subtract(bottom).add(widest.add(widest)).add(BigDecimal.ONE);
  }

  private static Stream<BigDecimal> inLists(Node node, Predicate<Node> wanted) {
    return node.part() instanceof Extent
        ? node.values().stream()
            .filter(wanted)
            .map(value -> BigDecimal.valueOf(value.number(), value.variable().places()))
        : node.children().stream().flatMap(child -> inLists(child, wanted));
  }

  /** The numbers that stand in no list. */
  static List<Node> singlesOf(Node input) {
    return input.children().stream()
        .filter(child -> child.isValue() && !child.variable().isText())
        .toList();
  }

  private static String newName(Node old, SeededRandom random) {
    String letters = old.field().alphabet().letters().replace(" ", "");
    long length = old.range().width() == 0 ? old.number() : Math.max(old.number(), LEAST_NEW_NAME);
    return letters.isEmpty()
        ? old.word()
        : Alphabet.textOf(
            IntStream.range(0, (int) length)
                .map(i -> letters.charAt(random.index(letters.length()))));
  }

  private static Node joined(
      Node first, Node second, Map<Variable, Long> rises, UnaryOperator<Node> move) {
    List<Node> parts = new ArrayList<>();
    for (int i = 0; i < first.children().size(); i++) {
      Node part = first.children().get(i);
      if (part.isValue()) {
        boolean hasACount =
            rises.keySet().stream().anyMatch(part.field()::rangeMentions)
                && part.variable().kind() == Variable.Kind.WORD;
        parts.add(
            hasACount
                ? part.with(part.word() + second.children().get(i).word())
                : rises.containsKey(part.variable())
                    ? part.with(Interval.sum(part.number(), rises.get(part.variable())))
                    : part);
      } else {
        parts.add(
            part.part() instanceof Extent
                ? part.withChildren(
                    Stream.concat(
                            part.children().stream(),
                            second.children().get(i).map(move).children().stream())
                        .toList())
                : part);
      }
    }
    return first.withChildren(parts);
  }
}

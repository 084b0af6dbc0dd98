package movingintervals.harness.input.draw;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Column;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.shape.Wish;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one list or repeat, with the values that are wanted in them. They are planned column
 * by column, so that patterns and conditions on whole lists hold.
 */
final class Table {
  final Level loop;
  final int count;

  /** The table around this one, and its row that this table belongs to. */
  final @Nullable Table outer;

  int row;

  /**
   * How far a value may move from its target to differ from earlier rows. It grows as the rows get
   * crowded.
   */
  long radius;

  private final Map<Field, long[]> targets = new HashMap<>();

  /** Fields whose targets form a structure with other rows, and so should not be drawn anew. */
  private final Set<Field> structural = new HashSet<>();

  private final Structure structure;
  private final SeededRandom random;

  Table(Level loop, int count, @Nullable Table outer, Structure structure, SeededRandom random) {
    this.loop = loop;
    this.count = count;
    this.outer = outer;
    this.structure = structure;
    this.random = random;
  }

  /** Plans the fields of a level that has at most one row for each row of the loop. */
  void plan(Level level, Wishes wishes, Values values, Function<Field, Interval> ranges) {
    Optional<Level.Pair> pair = structure.pairOf(level);
    if (pair.isPresent()) {
      Interval first = ranges.apply(pair.get().first());
      Interval second = ranges.apply(pair.get().second());
      List<long[]> both =
          first.isEmpty() || second.isEmpty()
              ? List.of()
              : pairs(level, wishes, values, new Points(first, second, count, random));
      for (int i = 0; i < both.size(); i++) {
        fix(i == 0 ? pair.get().first() : pair.get().second(), both.get(i));
      }
    }
    for (Field field : level.fields) {
      Interval range =
          structure.isSize(field.variable()) || targets.containsKey(field)
              ? new Interval(1, 0)
              : ranges.apply(field);
      if (!range.isEmpty()) {
        column(level, field, range, wishes);
      }
    }
  }

  private List<long[]> pairs(Level level, Wishes wishes, Values values, Points points) {
    Level.Pair pair = structure.pairOf(level).orElseThrow();
    if (has(level, ListCondition.Kind.CONVEX)) {
      Wish amount = wishes.valuesOf(pair.first().variable()).sampler().wish();
      List<long[]> polygon =
          points.convex(
              List.of(amount, wishes.valuesOf(pair.second().variable()).sampler().wish()));
      if (polygon.get(0).length < count) {
        throw Stuck.after(polygon.get(0).length, level, pair.first().wording());
      }
      return polygon;
    }
    Optional<Wish.Pairs> form =
        wishes.word(Wish.Pairs.class).filter(one -> structure.vocabulary().fits(one, level));
    boolean isStated = level.listConditions.stream().anyMatch(one -> one.kind().isAboutEdges());
    if (!structure.hasEdges(level)
        || !(isStated
            || (wishes.stated(Wish.Pairs.class).isEmpty()
                && wishes.word(Wish.Layout.class).isPresent()
                && wishes
                    .stated(Wish.Layout.class)
                    .map(layout -> structure.vocabulary().isForEdgesOf(layout, level))
                    .orElse(true)))) {
      return form.map(points::of).orElse(List.of());
    }
    long first =
        level.listConditions.stream()
            .filter(one -> one.kind().takesVertices())
            .mapToLong(ListCondition::first)
            .findFirst()
            .orElse(Math.min(points.xs().least(), points.ys().least()));
    long vertices =
        Math.max(
            1,
            Math.min(
                structure.verticesOf(level).value(values),
                Interval.sum(
                    Interval.difference(Math.max(points.xs().most(), points.ys().most()), first),
                    1)));
    Graph.Rules rules =
        new Graph.Rules(
            has(level, ListCondition.Kind.TREE) || has(level, ListCondition.Kind.CONNECTED),
            level.uniqueIn.stream().anyMatch(one -> one.lists().size() == 2),
            has(level, ListCondition.Kind.ACYCLIC));
    List<long[]> edges =
        new Graph(
                wishes.word(Wish.Layout.class).orElse(Wish.Layout.RANDOM),
                vertices,
                count,
                rules,
                random)
            .labelled(
                new Interval(first, first + vertices - 1),
                wishes.word(Wish.Labels.class).orElse(Wish.Labels.SHUFFLED),
                wishes.word(Wish.Edges.class).orElse(Wish.Edges.SHUFFLED));
    reachTheEnds(edges, pair, wishes, points, new Interval(first, first + vertices - 1));
    return edges;
  }

  /** If an end is to be least or greatest, the first edge gets the two outermost labels. */
  private static void reachTheEnds(
      List<long[]> edges, Level.Pair pair, Wishes wishes, Points points, Interval labels) {
    for (int end = 0; end < 2; end++) {
      Wish amount =
          wishes.valuesOf((end == 0 ? pair.first() : pair.second()).variable()).sampler().wish();
      if (amount == Wish.Numbers.LEAST || amount == Wish.Numbers.GREATEST) {

        Interval range = end == 0 ? points.xs() : points.ys();
        Interval other = end == 0 ? points.ys() : points.xs();
        boolean isTop = amount == Wish.Numbers.GREATEST;
        long label =
            isTop ? Math.min(range.most(), labels.most()) : Math.max(range.least(), labels.least());
        swapLabels(
            edges,
            edges.get(1 - end)[0],
            labels.clamp(label + (other.contains(label + (isTop ? 1 : -1)) == isTop ? 1 : -1)));
        swapLabels(edges, edges.get(end)[0], label);
      }
    }
  }

  private static void swapLabels(List<long[]> edges, long a, long b) {
    edges.forEach(ends -> Arrays.setAll(ends, i -> ends[i] == a ? b : ends[i] == b ? a : ends[i]));
  }

  private static boolean has(Level level, ListCondition.Kind kind) {
    for (ListCondition condition : level.listConditions) {
      if (condition.kind() == kind) {
        return true;
      }
    }
    return false;
  }

  private void column(Level level, Field field, Interval wide, Wishes wishes) {
    Interval range = wide;
    boolean mustDiffer = false;
    boolean mustRise = false;
    for (ListCondition condition : level.listConditions) {
      if (condition.lists().size() == 1
          && condition.lists().get(0).variable().equals(field.variable())) {
        mustDiffer |= condition.kind() != ListCondition.Kind.SORTED;
        mustRise |=
            condition.kind() == ListCondition.Kind.SORTED
                || condition.kind() == ListCondition.Kind.INCREASING;
        range =
            condition.kind() == ListCondition.Kind.PERMUTATION
                ? new Interval(condition.first(), condition.first() + count - 1L)
                : range;
      }
    }
    Lists lists = wishes.valuesOf(field.variable());
    Optional<Wish.Layout> tree =
        structure.isParent(field) ? wishes.word(Wish.Layout.class) : Optional.empty();
    Optional<Wish.Grid> picture =
        structure.isGrid(field) ? wishes.word(Wish.Grid.class) : Optional.empty();
    if (mustDiffer || mustRise) {
      long[] items = lists.draw(count, range, mustDiffer);
      if (mustRise) {
        Arrays.sort(items);
      }
      fix(field, items);
    } else if (tree.isPresent()) {
      fix(
          field,
          IntStream.range(0, count)
              .mapToLong(
                  i ->
                      Interval.sum(
                          wide.least(), Graph.parentOf(tree.get(), i + 1, count + 1, random)))
              .toArray());
    } else if (picture.isPresent() && outer != null) {
      Table rows = outer;
      targets.put(
          field,
          IntStream.range(0, count)
              .mapToLong(
                  i ->
                      GridPictures.isFilled(picture.get(), rows.row, rows.count, i, count, random)
                          ? wide.most()
                          : wide.least())
              .toArray());
    } else if (!structure.isVarying(field) || lists.order() != Wish.Order.RANDOM) {
      targets.put(field, lists.draw(count, range, false));
    }
  }

  private void fix(Field field, long[] values) {
    targets.put(field, values);
    structural.add(field);
  }

  long @Nullable [] targetsOf(Field field) {
    return targets.get(field);
  }

  boolean isStructural(Field field) {
    return structural.contains(field);
  }

  /** Sorts the rows, which are the last ones of their columns. */
  void sortBy(Variable key, Values values) {
    Column keys = values.of(key);
    int start = keys.size() - count;
    Comparator<Integer> byKey =
        key.isText()
            ? Comparator.comparing(row -> keys.word(start + row))
            : Comparator.comparingLong(row -> keys.number(start + row));
    List<Integer> order = IntStream.range(0, count).boxed().sorted(byKey).toList();
    for (Field field : loop.fields) {
      Column column = values.of(field.variable());
      int first = column.size() - count;
      long[] numbers = column.numbersFrom(first);
      List<String> words =
          field.variable().isText()
              ? IntStream.range(first, column.size()).mapToObj(column::word).toList()
              : List.of();
      for (int i = 0; i < count; i++) {
        if (words.isEmpty()) {
          column.set(first + i, numbers[order.get(i)]);
        } else {
          column.set(first + i, numbers[order.get(i)], words.get(order.get(i)));
        }
      }
    }
  }

  /** Which line of an either the current row has. */
  int kindOf(int kinds, Wishes wishes) {
    Optional<Wish.OnlyKind> only = wishes.word(Wish.OnlyKind.class);
    return only.isPresent()
        ? Math.min(only.get().number(), kinds) - 1
        : switch (wishes.word(Wish.Kinds.class).orElse(Wish.Kinds.RANDOM)) {
          case RANDOM -> random.index(kinds);
          case ALTERNATING -> row % kinds;
          case BLOCKS -> (int) ((long) row * kinds / count);
        };
  }
}

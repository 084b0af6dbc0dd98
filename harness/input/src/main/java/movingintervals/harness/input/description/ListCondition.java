package movingintervals.harness.input.description;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A named condition on whole lists. A single word counts as the list of its letters.
 *
 * @param vertices the number of vertices, for a condition that takes one
 * @param first the number of the first vertex, or the least item of a permutation: 0 or 1
 */
public record ListCondition(Kind kind, Expression vertices, List<Name> lists, int first)
    implements Expression {
  /** The conditions. */
  public enum Kind {
    DISTINCT,
    SORTED,
    INCREASING,
    PERMUTATION,
    CONVEX,
    SIMPLE,
    TREE,
    CONNECTED,
    ACYCLIC;

    public String word() {
      return name().toLowerCase(Locale.ROOT);
    }

    public boolean takesVertices() {
      return compareTo(TREE) >= 0;
    }

    public boolean isAboutEdges() {
      return compareTo(SIMPLE) >= 0;
    }
  }

  @Override
  public long quick(Values values) {
    boolean isLetters = !lists.get(0).isList();
    if (!isLetters) {
      Aggregate.commonLength(lists, values);
    }
    List<long[]> columns = lists.stream().map(list -> numbersOf(list, values)).toList();
    values.spend(columns.get(0).length);
    long[] a = columns.get(0);
    long[] b = columns.get(columns.size() - 1);
    Optional<ListChecks.Breach> breach =
        switch (kind) {
          case DISTINCT -> ListChecks.distinct(columns);
          case SORTED, INCREASING -> ListChecks.sorted(a, kind == Kind.INCREASING);
          case PERMUTATION -> ListChecks.permutation(a, first);
          case CONVEX -> ListChecks.convex(a, b);
          case SIMPLE -> ListChecks.simple(a, b);
          case TREE, CONNECTED, ACYCLIC ->
              ListChecks.graph(kind, vertices.value(values), first, a, b);
        };
    breach.ifPresent(
        found -> {
          Column column = values.of(lists.get(0).variable());
          values.blame =
              new Values.Blame(
                  column,
                  isLetters || found.item() < 0
                      ? column.size() - 1
                      : lists.get(0).start(values) + found.item(),
                  found.cause());
        });
    return breach.isEmpty() ? 1 : 0;
  }

  /** Words are replaced by numbers that have the same order. */
  private static long[] numbersOf(Name list, Values values) {
    if (!list.isList()) {
      return list.word(values).chars().asLongStream().toArray();
    }
    Column column = values.of(list.variable());
    if (!list.variable().isText()) {
      return column.numbersFrom(list.start(values));
    }
    List<String> words =
        IntStream.range(list.start(values), column.size()).mapToObj(column::word).toList();
    List<String> sorted = words.stream().sorted().toList();
    return words.stream().mapToLong(word -> Collections.binarySearch(sorted, word)).toArray();
  }

  @Override
  public Interval hull() {
    return Interval.MAYBE;
  }

  @Override
  public List<Expression> operands() {
    return Stream.concat(Stream.of(vertices), lists.stream()).toList();
  }
}

package movingintervals.harness.input.draw;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.shape.Wish;

/** Which words of shapes have a meaning for a description, and which of them are worth trying. */
public final class Vocabulary {
  private static final int LEAST_POINT_WIDTH = 2;

  private final Structure structure;
  private final List<Level> withPairs;
  private final List<Level> withEdges;
  private final List<Level> likelyGraphs;
  private final boolean hasSeveralLists;
  private final Map<Class<?>, List<? extends Wish>> suggested = new ConcurrentHashMap<>();

  Vocabulary(Structure structure) {
    this.structure = structure;
    withPairs =
        structure.top.subtree().filter(level -> structure.pairOf(level).isPresent()).toList();
    withEdges = withPairs.stream().filter(structure::hasEdges).toList();
    List<Level> stated = withEdges.stream().filter(Vocabulary::statesEdges).toList();
    // Beside a graph, two more vertices are mostly a query. So are l and r, if they may be equal.
    likelyGraphs =
        stated.isEmpty()
            ? withEdges.stream()
                .filter(
                    level ->
                        level.extent.isPresent()
                            && !(structure.pairOf(level).orElseThrow().second().least()
                                instanceof Expression.Name))
                .toList()
            : stated;
    hasSeveralLists =
        structure
                .top
                .subtree()
                .mapToLong(
                    level ->
                        level.fields.stream()
                            .mapToLong(
                                field ->
                                    level.chain().stream()
                                            .filter(outer -> outer.extent.isPresent())
                                            .count()
                                        + (field.kind() == Variable.Kind.WORD ? 1 : 0))
                            .sum())
                .sum()
            > 1;
  }

  private static boolean statesEdges(Level level) {
    return level.listConditions.stream().anyMatch(one -> one.kind().isAboutEdges());
  }

  /** Whether the description has a part that the wish could act on. */
  public boolean offers(Wish wish) {
    if (isAboutGraphs(wish)) {
      return actsOn(wish, withEdges);
    } else if (wish instanceof Wish.Pairs form) {
      return withPairs.stream().anyMatch(level -> fits(form, level));
    } else if (wish instanceof Wish.Kinds || wish instanceof Wish.OnlyKind) {
      int number = wish instanceof Wish.OnlyKind only ? only.number() : 1;
      return number > 0
          && structure.description().partsOf(Part.Either.class).stream()
              .anyMatch(either -> either.blocks().size() >= number);
    }
    return wish instanceof Wish.Grid
        ? structure.description().fields().stream().anyMatch(structure::isGrid)
        : !(wish instanceof Wish.Split)
            || structure.description().variables().stream().anyMatch(structure::countsCases);
  }

  /**
   * Whether the wish is worth trying. Any two fields could be a pair, but only some look like
   * edges, ranges or points.
   */
  public boolean suggests(Wish wish) {
    if (wish instanceof Wish.Order order) {
      return !order.isEcho() || hasSeveralLists;
    } else if (wish instanceof Wish.Pairs form) {
      return withPairs.stream()
          .anyMatch(
              level ->
                  fits(form, level)
                      && (form == Wish.Pairs.SAME
                          || (form.isAboutPoints()
                              ? !structure.hasEdges(level)
                              : structure.hasRanges(level))));
    }
    return isAboutGraphs(wish) ? actsOn(wish, likelyGraphs) : offers(wish);
  }

  /** The words of one type that are worth trying. */
  public <T extends Wish> List<T> suggested(Class<T> type) {
    return suggested
        .computeIfAbsent(
            type, any -> Stream.of(type.getEnumConstants()).filter(this::suggests).toList())
        .stream()
        .map(type::cast)
        .toList();
  }

  /** Whether the wish names a layout, or the order of its labels or edges. */
  public static boolean isAboutGraphs(Wish wish) {
    return wish instanceof Wish.Layout || wish instanceof Wish.Labels || wish instanceof Wish.Edges;
  }

  private boolean actsOn(Wish wish, List<Level> graphs) {
    return wish instanceof Wish.Layout layout
        ? graphs.stream().anyMatch(level -> fits(layout, level)) || shapesParents(layout)
        : !graphs.isEmpty();
  }

  private boolean shapesParents(Wish.Layout layout) {
    return layout.isTree()
        && structure.description().fields().stream().anyMatch(structure::isParent);
  }

  /**
   * Whether a layout is meant for these pairs, which no condition calls edges. It is meant for one
   * list only, as pairs of vertices after a graph are mostly queries.
   */
  boolean isForEdgesOf(Wish.Layout layout, Level level) {
    return !shapesParents(layout)
        && Stream.concat(likelyGraphs.stream(), withEdges.stream())
            .filter(one -> fits(layout, one))
            .findFirst()
            .equals(Optional.of(level));
  }

  /** Whether a layout that suits these edges should decide their number too. */
  boolean countsEdges(Wish.Layout layout, Level level) {
    return (likelyGraphs.isEmpty() ? withEdges : likelyGraphs).contains(level)
        && (statesEdges(level) ? fits(layout, level) : isForEdgesOf(layout, level));
  }

  private static boolean fits(Wish.Layout layout, Level level) {
    boolean isSimple = level.conditions(ListCondition.Kind.SIMPLE).findAny().isPresent();
    return layout.isTree()
        || (level.conditions(ListCondition.Kind.TREE).findAny().isEmpty()
            && switch (layout) {
              case COMPONENTS -> level.conditions(ListCondition.Kind.CONNECTED).findAny().isEmpty();
              case LOOPS ->
                  !isSimple && level.conditions(ListCondition.Kind.ACYCLIC).findAny().isEmpty();
              case REPEATED_EDGES -> !isSimple && level.uniqueIn.isEmpty();
              default -> true;
            });
  }

  boolean fits(Wish.Pairs form, Level level) {
    return !statesEdges(level)
        && level.conditions(ListCondition.Kind.CONVEX).findAny().isEmpty()
        && structure
            .pairOf(level)
            .filter(
                pair ->
                    !form.isAboutPoints()
                        || (!structure.hasRanges(level)
                            && pair.first().hull().width() >= LEAST_POINT_WIDTH))
            .isPresent();
  }
}

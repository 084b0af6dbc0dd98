package movingintervals.harness.input.draw;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.description.Wording;
import org.apache.commons.lang3.StringUtils;

/**
 * What the parts of a description are for: which numbers are sizes, and which fields may be edges,
 * ranges, points or grids. Immutable.
 */
public final class Structure {

  final Level top;

  /** The size of the input in bytes, at most. */
  final Sum bytes;

  private final Description description;
  private final Feasibility feasibility;
  private final Vocabulary vocabulary;
  private final Set<Variable> sizes = new HashSet<>();
  private final Set<Variable> cases = new HashSet<>();
  private final Map<Level, Level.Pair> pairs = new HashMap<>();
  private final Set<Level> edges = new HashSet<>();
  private final Set<Level> ranges = new HashSet<>();
  private final Set<Field> varying = new HashSet<>();
  private final Set<Field> parents = new HashSet<>();
  private final Set<Field> grids = new HashSet<>();
  private final Set<Level> caseLevels = new HashSet<>();
  private final Map<Field, String> usualLetters = new ConcurrentHashMap<>();

  public Structure(Description description) {
    this.description = description;
    top = Levels.of(description);

    top.subtree()
        .forEach(
            level -> {
              addSizesIn(level.count());
              level.fields.stream()
                  .filter(field -> field.kind() == Variable.Kind.WORD)
                  .forEach(
                      word -> {
                        sizes.add(word.variable());
                        addSizesIn(word.least());
                        addSizesIn(word.most());
                      });
            });
    top.subtree().filter(level -> level.extent.isPresent()).forEach(this::surveyRows);
    top.subtree()
        .filter(
            level ->
                level
                    .subtree()
                    .flatMap(inner -> inner.fields.stream())
                    .anyMatch(
                        field ->
                            sizes.contains(field.variable())
                                && !field.least().equals(field.most())))
        .forEach(level -> cases.addAll(level.count().variables()));
    top.subtree().filter(this::findsCases).forEach(caseLevels::add);
    bytes = Widths.sumOver(top, new Wording("", "", description.place()));
    feasibility = new Feasibility(description, top, bytes);
    vocabulary = new Vocabulary(this);
  }

  private void addSizesIn(Expression expression) {
    expression
        .names()
        .filter(name -> !name.isList())
        .map(Expression.Name::variable)
        .forEach(sizes::add);
  }

  private void surveyRows(Level loop) {
    loop.sameRow()
        .forEach(
            level -> {
              for (Field field : level.fields) {
                if (loop.varies(field)) {
                  varying.add(field);
                }
                if (field.kind() == Variable.Kind.NUMBER
                    && loop.indices.stream().anyMatch(field.most()::mentions)
                    && !loop.varies(field.least())) {
                  parents.add(field);
                }
                boolean isRowOfLetters =
                    field.kind() == Variable.Kind.WORD
                        && field.least().equals(field.most())
                        && !loop.varies(field);
                if (isRowOfLetters
                    || (field.kind() == Variable.Kind.NUMBER
                        && field.list().isPresent()
                        && loop.parent != null
                        && loop.parent.extent.isPresent()
                        && loop.parent.fields.isEmpty())) {
                  grids.add(field);
                }
              }
              findPair(loop, level);
            });
  }

  private void findPair(Level loop, Level level) {
    Optional<ListCondition> stated =
        level.listConditions.stream()
            .filter(one -> one.kind().isAboutEdges() || one.kind() == ListCondition.Kind.CONVEX)
            .findFirst();
    if (stated.isPresent()) {
      List<Field> ends =
          stated.get().lists().stream()
              .map(list -> level.fieldOf(list.variable()).orElseThrow())
              .toList();
      pairs.put(level, new Level.Pair(ends.get(0), ends.get(1)));
    }
    for (int i = 1; i < level.fields.size() && !pairs.containsKey(level); i++) {
      Field first = level.fields.get(i - 1);
      Field second = level.fields.get(i);
      if (Stream.of(first, second)
              .allMatch(
                  field ->
                      field.kind() == Variable.Kind.NUMBER
                          && !parents.contains(field)
                          && !isSize(field.variable()))
          && (second.rangeMentions(first.variable())
              || (first.least().equals(second.least())
                  && (first.most().equals(second.most())
                      || !(first.most() instanceof Expression.Constant
                          || second.most() instanceof Expression.Constant))))) {
        pairs.put(level, new Level.Pair(first, second));
      }
    }
    Level.Pair pair = pairs.get(level);
    if (pair == null) {
      return;
    }
    Expression first = Expression.Name.single(pair.first().variable());
    Expression second = Expression.Name.single(pair.second().variable());
    if (pair.second().least().mentions(pair.first().variable())
        || level.rowConditions.stream()
            .anyMatch(
                require ->
                    Stream.of(Operator.LESS, Operator.AT_MOST)
                        .anyMatch(
                            less ->
                                require.condition().equals(new Operation(less, first, second))))) {
      ranges.add(level);
    }
    boolean refersToItems =
        pair.first().most().names().findAny().isPresent()
            && !loop.varies(pair.first())
            && List.of(0L, 1L, 2L).contains(pair.first().hull().least())
            && pair.second().most().variables().stream()
                .allMatch(
                    one ->
                        pair.first().most().mentions(one) || one.equals(pair.first().variable()));
    if (stated.map(one -> one.kind().isAboutEdges()).orElse(refersToItems)) {
      edges.add(level);
      addSizesIn(verticesOf(level));
    }
  }

  /** The number of vertices of a level with edges. */
  Expression verticesOf(Level level) {
    Level.Pair pair = pairOf(level).orElseThrow();
    return level.listConditions.stream()
        .filter(one -> one.kind().takesVertices())
        .map(ListCondition::vertices)
        .findFirst()
        .orElseGet(
            () -> {
              Expression first = Expression.Name.single(pair.first().variable());
              Expression highest =
                  Operation.of(
                      Operator.MAX,
                      Constraints.greatest(level, first),
                      level.varies(pair.second().most()) ? Expression.ZERO : pair.second().most());
              return Operation.plus(
                  highest, 1 - Math.min(pair.first().hull().least(), pair.second().hull().least()));
            });
  }

  public Description description() {
    return description;
  }

  public Feasibility feasibility() {
    return feasibility;
  }

  public Vocabulary vocabulary() {
    return vocabulary;
  }

  /** Whether the variable gives the number of items, letters or vertices. */
  public boolean isSize(Variable variable) {
    return sizes.contains(variable);
  }

  /** Whether the variable counts parts that have sizes of their own, such as test cases. */
  public boolean countsCases(Variable variable) {
    return cases.contains(variable);
  }

  /**
   * Whether the rows of a level may be test cases: they have sizes of their own, or they are all
   * that the input has.
   */
  boolean hasCases(Level level) {
    return caseLevels.contains(level);
  }

  private boolean findsCases(Level loop) {
    boolean isAll =
        top.fields.size() == 1
            && top.children.equals(List.of(loop))
            && top.finalConditions.isEmpty()
            && loop.block.isPresent()
            && loop.fields.stream()
                .noneMatch(
                    field -> loop.count().variables().stream().anyMatch(field::rangeMentions));
    return loop.extent.isPresent()
        && (isAll
            || (!loop.children.isEmpty()
                && loop.fields.stream().anyMatch(field -> isSize(field.variable()))));
  }

  /** The name that counts the test cases, if the input seems to consist of them. */
  public Optional<String> casesName() {
    return top.children.stream()
        .filter(this::hasCases)
        .flatMap(loop -> loop.count().variables().stream())
        .filter(count -> count.kind() == Variable.Kind.NUMBER)
        .map(Variable::name)
        .findFirst();
  }

  public boolean hasSizes() {
    return !sizes.isEmpty() || !description.extents().isEmpty();
  }

  Optional<Level.Pair> pairOf(Level level) {
    return Optional.ofNullable(pairs.get(level));
  }

  boolean hasRanges(Level level) {
    return ranges.contains(level);
  }

  /** The condition that a grid is square, if its two sides limit each other. */
  public Optional<String> squareGrid() {
    return top.subtree()
        .flatMap(
            level ->
                level.fields.stream()
                    .filter(grids::contains)
                    .map(
                        field ->
                            field.kind() == Variable.Kind.WORD
                                ? List.of(level.count(), field.most())
                                : List.of(
                                    Objects.requireNonNull(level.parent).count(), level.count())))
        .filter(
            sides ->
                sides.stream()
                        .allMatch(
                            side ->
                                side instanceof Expression.Name name
                                    && name.variable().kind() == Variable.Kind.NUMBER)
                    && !feasibility.allowsAllGreatest(sides))
        .map(sides -> sides.get(0).variables().get(0) + " == " + sides.get(1).variables().get(0))
        .findFirst();
  }

  boolean hasEdges(Level level) {
    return edges.contains(level);
  }

  /** Whether the field's range differs from row to row. */
  boolean isVarying(Field field) {
    return varying.contains(field);
  }

  /** Whether the field refers to an earlier row, like a parent in a tree. */
  boolean isParent(Field field) {
    return parents.contains(field);
  }

  boolean isGrid(Field field) {
    return grids.contains(field);
  }

  /**
   * The letters of a word without those that a condition allows only once or twice, such as the
   * start in a maze.
   */
  String usualLetters(Field word) {
    return usualLetters.computeIfAbsent(word, this::findUsualLetters);
  }

  private String findUsualLetters(Field word) {
    String rare =
        top.subtree()
            .flatMap(level -> level.finalConditions.stream())
            .map(Part.Require::condition)
            .filter(
                one ->
                    one instanceof Operation limit
                        && List.of(Operator.AT_MOST, Operator.LESS, Operator.EQUAL)
                            .contains(limit.operator())
                        && limit.right().hull().most() <= 2)
            .flatMap(limit -> Repair.countIn(((Operation) limit).left()).stream())
            .filter(count -> count.mentions(word.variable()))
            .map(count -> ((Expression.Text) count.argument()).text())
            .collect(Collectors.joining());
    return StringUtils.defaultIfEmpty(
        StringUtils.replaceChars(word.alphabet().letters(), rare, ""), word.alphabet().letters());
  }
}

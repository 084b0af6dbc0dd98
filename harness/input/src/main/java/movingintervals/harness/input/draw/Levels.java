package movingintervals.harness.input.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Aggregate;
import movingintervals.harness.input.description.Block;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.WordOperation;
import movingintervals.harness.input.description.Wording;

/**
 * Builds the {@link Level}s of a description, and gives each condition to the level that can meet
 * it by construction.
 */
final class Levels {
  private final List<Runnable> placements = new ArrayList<>();

  private Levels() {}

  static Level of(Description description) {
    Levels builder = new Levels();
    Level top = new Level(null, Optional.empty(), Optional.of(description.root()));
    builder.fill(top, description.root());
    builder.placements.forEach(Runnable::run);
    return top;
  }

  private void fill(Level ofTheBlock, Block block) {
    Level current = ofTheBlock;
    for (Part part : block.parts()) {
      if (part instanceof Part.Line line) {
        for (Field field : line.fields()) {
          current =
              field.list().isPresent()
                  ? withList(current, field, field.list().get())
                  : withField(current, field);
        }
      } else if (part instanceof Part.Repeat repeat) {
        current = withLength(current, repeat.extent());
        fill(
            current.addChild(Optional.of(repeat.extent()), Optional.of(repeat.body())),
            repeat.body());
      } else if (part instanceof Part.Either either) {
        Level choice = current.addChild(Optional.empty(), Optional.empty());
        choice.taken = Optional.of(either.taken());
        either
            .blocks()
            .forEach(line -> fill(choice.addChild(Optional.empty(), Optional.of(line)), line));
      } else if (part instanceof Part.Require require) {
        Level place = current;
        placements.add(() -> place(ofTheBlock, place, require.condition(), require.wording()));
      }
    }
  }

  private static Level withLength(Level level, Extent extent) {
    return extent.open().map(length -> withField(level, length)).orElse(level);
  }

  private static Level withField(Level level, Field field) {
    boolean needsAList =
        Stream.of(field.least(), field.most())
            .flatMap(Expression::names)
            .anyMatch(
                name -> !level.declares(name.variable()) && level.declaresBelow(name.variable()));
    Level home = needsAList ? level.addChild(Optional.empty(), Optional.empty()) : level;
    home.fields.add(field);
    return home;
  }

  private static Level withList(Level before, Field field, Extent extent) {
    Level level = withLength(before, extent);
    Level list =
        level.children.stream()
            .reduce((earlier, later) -> later)
            .filter(
                last ->
                    last.block.isEmpty()
                        && last.extent.isPresent()
                        && last.count().equals(extent.count())
                        && last.fields.stream()
                            .noneMatch(other -> field.rangeMentions(other.variable())))
            .orElseGet(() -> level.addChild(Optional.of(extent), Optional.empty()));
    list.fields.add(field);
    if (!list.indices.contains(extent.index())) {
      list.indices.add(extent.index());
    }
    return level;
  }

  /** The level is the one of the block, or a child that holds the rest of that block. */
  private static void place(Level ofTheBlock, Level level, Expression whole, Wording wording) {
    for (Expression condition : Operation.conjuncts(whole)) {
      boolean needsMore =
          condition
              .parts()
              .anyMatch(
                  part ->
                      part instanceof Expression.Name name
                          ? name.isList()
                              && !name.isEarlier()
                              && level.declaresBelow(name.variable())
                          : (part instanceof ListCondition
                                  || (part instanceof WordOperation letters
                                      && letters.kind() != WordOperation.Kind.ORDER))
                              && part.variables().stream().anyMatch(level::declaresBelow));
      (needsMore ? level.finalConditions : level.rowConditions)
          .add(new Part.Require(condition, wording));
      if (condition instanceof ListCondition onLists) {
        placeOnLists(ofTheBlock, onLists);
      } else if (condition instanceof Aggregate each) {
        placeOnEachRow(ofTheBlock, each, each.term(), wording);
      } else if (condition instanceof Operation comparison
          && List.of(Operator.AT_MOST, Operator.LESS, Operator.EQUAL)
              .contains(comparison.operator())) {
        placeLimit(ofTheBlock, comparison, true, wording);
        placeLimit(ofTheBlock, comparison, false, wording);
      }
    }
  }

  private static void placeOnLists(Level owner, ListCondition condition) {
    for (Level home : homesOf(owner, condition.lists())) {
      if (home.extent.isPresent()
          && owner.sameRow().anyMatch(level -> level.children.contains(home))
          && home.knowsBefore(condition.vertices())) {
        home.listConditions.add(condition);
      }
      if (List.of(
              ListCondition.Kind.DISTINCT,
              ListCondition.Kind.INCREASING,
              ListCondition.Kind.PERMUTATION,
              ListCondition.Kind.SIMPLE)
          .contains(condition.kind())) {
        home.uniqueIn.add(condition);
        owner.uniqueFromHere.add(condition);
      }
    }
  }

  /** The inner levels that have all these lists as fields. Several lines of an either may. */
  private static List<Level> homesOf(Level owner, List<Expression.Name> lists) {
    return owner
        .subtree()
        .filter(
            level ->
                lists.stream()
                    .allMatch(
                        list ->
                            list.isList() && !list.isEarlier() && level.declares(list.variable())))
        .toList();
  }

  private static void placeOnEachRow(
      Level owner, Aggregate over, Expression term, Wording wording) {
    Expression.Name latest =
        Collections.max(over.lists(), Comparator.comparingInt(list -> list.variable().id()));
    for (Level home : homesOf(owner, List.of(latest))) {
      inRow(home, over, term).ifPresent(row -> place(home, home, row, wording));
    }
  }

  /** The term of an aggregate as an expression on one row, if that row has all that it needs. */
  private static Optional<Expression> inRow(Level home, Aggregate over, Expression term) {
    Optional<Expression> index = home.indices.stream().findFirst().map(Expression.Name::single);
    return rewritten(
        term,
        part -> {
          if (part instanceof Expression.Name name && name.variable().equals(over.index())) {
            return index;
          }
          if (part instanceof Expression.Name list && list.isList()) {
            return home.declares(list.variable())
                ? Optional.of(Expression.Name.single(list.variable()))
                : index
                    .filter(
                        any ->
                            home.knowsBefore(list)
                                && home.parent != null
                                && home.parent.children.stream()
                                    .anyMatch(other -> other.declares(list.variable())))
                    .map(at -> new Expression.Element(list, at));
          }
          return Optional.of(part)
              .filter(
                  any ->
                      home.knowsBefore(part)
                          && (!(part instanceof Expression.Element)
                              || (part.operands().get(1).names().noneMatch(Expression.Name::isList)
                                  && !part.mentions(over.index()))));
        });
  }

  private static Optional<Expression> rewritten(
      Expression expression, Function<Expression, Optional<Expression>> leaves) {
    if (expression instanceof Operation operation) {
      return rewritten(operation.left(), leaves)
          .flatMap(
              left ->
                  rewritten(operation.right(), leaves)
                      .map(right -> new Operation(operation.operator(), left, right)));
    }
    return expression instanceof WordOperation function
        ? rewritten(function.subject(), leaves)
            .flatMap(
                subject ->
                    rewritten(function.argument(), leaves)
                        .map(argument -> new WordOperation(function.kind(), subject, argument)))
        : leaves.apply(expression);
  }

  /** Handles a comparison that has sums, a minimum or a maximum on the given side. */
  private static void placeLimit(
      Level owner, Operation comparison, boolean isLeft, Wording wording) {
    Expression side = isLeft ? comparison.left() : comparison.right();
    Expression other = isLeft ? comparison.right() : comparison.left();
    Expression limit =
        comparison.operator() == Operator.LESS
            ? new Operation(Operator.PLUS, other, Expression.of(isLeft ? -1 : 1))
            : other;
    boolean isEqual = comparison.operator() == Operator.EQUAL;
    if (side instanceof Aggregate extreme && extreme.operator() != Operator.PLUS) {
      boolean isMax = extreme.operator() == Operator.MAX;
      if (isEqual || isMax == isLeft) {
        placeOnEachRow(
            owner,
            extreme,
            isMax
                ? Operation.atMost(extreme.term(), limit)
                : Operation.atMost(limit, extreme.term()),
            wording);
      }
      return;
    }
    Map<Level, Expression> terms = new LinkedHashMap<>();
    if (!addTerms(owner, side, terms)
        || !terms.keySet().stream()
            .allMatch(
                home ->
                    home.chain().stream()
                        .filter(owner.children::contains)
                        .allMatch(child -> child.knowsBefore(limit)))) {
      return;
    }
    boolean isDirect = terms.size() == 1 && owner.children.containsAll(terms.keySet());
    if (isDirect
        || ((isLeft || isEqual)
            && terms.values().stream().allMatch(term -> term.hull().least() >= 0))) {
      owner.sums.add(
          new Sum(
              owner,
              terms,
              Optional.of(limit).filter(any -> isDirect && (isEqual || !isLeft)),
              Optional.of(limit).filter(any -> isEqual || isLeft),
              wording));
    }
  }

  /** Returns whether the expression is a sum of sums over rows. */
  private static boolean addTerms(
      Level owner, Expression expression, Map<Level, Expression> terms) {
    if (expression instanceof Operation both && both.operator() == Operator.PLUS) {
      return addTerms(owner, both.left(), terms) && addTerms(owner, both.right(), terms);
    }
    if (!(expression instanceof Aggregate sum) || sum.operator() != Operator.PLUS) {
      return false;
    }
    List<Level> homes = homesOf(owner, sum.lists());
    for (Level home : homes) {
      Optional<Expression> term =
          inRow(home, sum, sum.term())
              .filter(row -> row.parts().noneMatch(WordOperation.class::isInstance));
      if (term.isEmpty()) {
        return false;
      }
      terms.merge(home, term.get(), (a, b) -> new Operation(Operator.PLUS, a, b));
    }
    return !homes.isEmpty();
  }
}

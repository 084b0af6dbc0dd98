package movingintervals.harness.input.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.description.Wording;

/**
 * What the fields of one row must meet so that the row can be completed. An inner level is
 * represented by one of its rows, and its constraints hold only if it has a row.
 */
final class Constraints {
  /** A condition, and the part of the description that causes it. */
  record Constraint(Expression condition, Wording cause) {}

  private Constraints() {}

  /**
   * Unless the sums are split evenly, every valid row meets these. So they can prove that there is
   * none.
   */
  static List<Constraint> of(Level level, boolean isEven) {
    List<Constraint> all = new ArrayList<>();
    for (Field field : level.fields) {
      Expression name = Expression.Name.single(field.variable());
      all.add(new Constraint(Operation.atMost(field.least(), name), field.wording()));
      all.add(new Constraint(Operation.atMost(name, field.most()), field.wording()));
    }
    Stream.of(level.rowConditions, level.finalConditions)
        .flatMap(List::stream)
        .forEach(
            require -> {
              all.add(new Constraint(require.condition(), require.wording()));
              implied(level, require.condition())
                  .forEach(one -> all.add(new Constraint(one, require.wording())));
            });
    for (Level child : level.taken.isPresent() ? List.<Level>of() : level.children) {
      Expression isEmpty = Operation.atMost(child.count(), Expression.ZERO);
      List<Constraint> inner = new ArrayList<>(of(child, isEven));
      child.extent.ifPresent(
          extent -> {
            all.add(
                new Constraint(
                    Operation.atMost(Expression.ZERO, extent.count()), extent.wording()));
            child.indices.forEach(
                index ->
                    inner.add(
                        new Constraint(
                            Operation.atMost(Expression.Name.single(index), extent.count()),
                            extent.wording())));
          });
      inner.forEach(
          one ->
              all.add(
                  new Constraint(
                      isEmpty.hull().most() == 0
                          ? one.condition()
                          : new Operation(Operator.OR, isEmpty, one.condition()),
                      one.cause())));
    }
    for (Sum sum : level.sums) {
      sum.most.ifPresent(
          most ->
              all.add(new Constraint(Operation.atMost(sum.usage(level, isEven), most), sum.cause)));
      sum.least.ifPresent(
          least ->
              sum.terms.forEach(
                  (home, term) ->
                      all.add(
                          new Constraint(
                              Operation.atMost(
                                  least,
                                  new Operation(
                                      Operator.TIMES, home.count(), greatest(home, term))),
                              sum.cause))));
    }
    all.removeIf(one -> one.condition().hull().least() > 0);
    return all;
  }

  /** What a condition on lists asks of their length and of their ranges. */
  private static List<Expression> implied(Level level, Expression condition) {
    if (!(condition instanceof ListCondition lists)) {
      return List.of();
    }
    Expression.Name first = lists.lists().get(0);
    if (!first.isList()) {
      return level
          .fieldOf(first.variable())
          .filter(
              word ->
                  word.kind() == Variable.Kind.WORD && lists.kind() != ListCondition.Kind.SORTED)
          .stream()
          .map(word -> Operation.atMost(first, Expression.of(word.alphabet().letters().length())))
          .toList();
    }
    return level.children.stream()
        .filter(child -> child.listConditions.contains(lists))
        .flatMap(home -> implied(home, lists).stream())
        .toList();
  }

  private static List<Expression> implied(Level home, ListCondition condition) {
    Expression count = home.count();
    Expression vertices = condition.vertices();
    List<Expression> names =
        condition.lists().stream()
            .<Expression>map(list -> Expression.Name.single(list.variable()))
            .toList();
    Expression lowest =
        names.stream()
            .map(name -> least(home, name))
            .reduce((a, b) -> Operation.of(Operator.MIN, a, b))
            .orElseThrow();
    Expression highest =
        names.stream()
            .map(name -> greatest(home, name))
            .reduce((a, b) -> Operation.of(Operator.MAX, a, b))
            .orElseThrow();
    Expression span = width(lowest, highest);
    Expression isEmpty = Operation.atMost(count, Expression.ZERO);
    return switch (condition.kind()) {
      case SORTED -> List.of();
      case DISTINCT, INCREASING ->
          condition.lists().stream().anyMatch(list -> list.variable().kind() == Variable.Kind.WORD)
              ? List.of()
              : List.of(
                  Operation.atMost(
                      count,
                      names.stream()
                          .map(name -> width(least(home, name), greatest(home, name)))
                          .reduce((a, b) -> new Operation(Operator.TIMES, a, b))
                          .orElseThrow()));
      case PERMUTATION ->
          List.of(
              new Operation(
                  Operator.OR,
                  isEmpty,
                  new Operation(
                      Operator.AND,
                      Operation.atMost(lowest, Expression.of(condition.first())),
                      Operation.atMost(Operation.plus(count, condition.first() - 1L), highest))));
      case CONVEX -> List.of(Operation.atMost(Expression.of(3), count));
      case SIMPLE ->
          List.of(
              Operation.atMost(
                  new Operation(Operator.TIMES, count, Expression.of(2)),
                  new Operation(
                      Operator.TIMES,
                      span,
                      Operation.of(Operator.MAX, Operation.plus(span, -1), Expression.ZERO))));
      case TREE, CONNECTED ->
          List.of(
              new Operation(
                  condition.kind() == ListCondition.Kind.TREE ? Operator.EQUAL : Operator.AT_MOST,
                  vertices,
                  Operation.plus(count, 1)),
              Operation.atMost(vertices, Operation.of(Operator.MAX, span, Expression.ONE)));
      case ACYCLIC ->
          List.of(
              new Operation(Operator.OR, isEmpty, Operation.atMost(Expression.of(2), vertices)));
    };
  }

  private static Expression width(Expression least, Expression most) {
    return Operation.of(
        Operator.MAX,
        Operation.plus(Operation.of(Operator.MINUS, most, least), 1),
        Expression.ZERO);
  }

  /** A limit on a term of any row, in names that are known before the first row. */
  static Expression greatest(Level home, Expression term) {
    return end(home, term, Field::most).orElse(Expression.of(term.hull().most()));
  }

  static Expression least(Level home, Expression term) {
    return end(home, term, Field::least).orElse(Expression.of(term.hull().least()));
  }

  private static Optional<Expression> end(
      Level home, Expression term, Function<Field, Expression> end) {
    return !home.varies(term)
        ? Optional.of(term)
        : term instanceof Expression.Name name
            ? home.fieldOf(name.variable()).flatMap(field -> end(home, end.apply(field), end))
            : Optional.empty();
  }
}

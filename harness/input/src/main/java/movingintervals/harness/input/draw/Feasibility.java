package movingintervals.harness.input.draw;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Wording;

/** What the solver can tell of a description without drawing an input. Thread-safe. */
public final class Feasibility {
  private final Description description;
  private final Level top;
  private final Sum bytes;
  private final Map<Long, Boolean> exceeds = new ConcurrentHashMap<>();
  private final Map<Long, Boolean> fitsIn = new ConcurrentHashMap<>();
  private final Map<List<Object>, Solver.Task> tasks = new ConcurrentHashMap<>();

  Feasibility(Description description, Level top, Sum bytes) {
    this.description = description;
    this.top = top;
    this.bytes = bytes;
  }

  /**
   * Whether it is certain that no test can have this value under this name. For a word, the value
   * is its length.
   */
  public boolean excludes(String name, BigDecimal value) {
    return top.subtree()
        .allMatch(
            level ->
                level.fields.stream()
                    .filter(field -> field.name().equals(name))
                    .allMatch(
                        field -> {
                          BigDecimal stored = value.movePointRight(field.variable().places());
                          if (stored.stripTrailingZeros().scale() > 0) {
                            return true;
                          }
                          Solver solver = solverOf(top, false, new Values(description));
                          Expression wanted =
                              new Operation(
                                  Operator.EQUAL,
                                  Expression.Name.single(field.variable()),
                                  new Expression.Constant(stored.toBigInteger()));
                          List<Expression> extra =
                              new ArrayList<>(
                                  List.of(
                                      wanted,
                                      Operation.atMost(
                                          bytes.usage(top, false),
                                          Expression.of(Drawer.MOST_BYTES))));
                          level
                              .chain()
                              .forEach(
                                  outer ->
                                      extra.add(Operation.atMost(Expression.ONE, outer.count())));
                          level.chain().stream()
                              .filter(
                                  outer -> outer.parent != null && outer.parent.taken.isPresent())
                              .forEach(
                                  line ->
                                      Constraints.of(line, false)
                                          .forEach(one -> extra.add(one.condition())));
                          return !solver.solve(
                                  Stream.concat(
                                          Stream.of(field.variable()), solver.variables().stream())
                                      .distinct()
                                      .toList(),
                                  extra,
                                  (variable, possible) -> possible.most())
                              && !solver.gaveUp();
                        }));
  }

  /** Whether the ranges and the conditions seem to allow an input of so many bytes. */
  public boolean mayExceed(long limit) {
    return exceeds.computeIfAbsent(
        limit,
        any ->
            allows(Operation.atMost(Expression.of(limit), bytes.usage(top, true)), Long.MAX_VALUE));
  }

  boolean mayFitIn(long limit) {
    return fitsIn.computeIfAbsent(
        limit, any -> allows(Operation.atMost(bytes.usage(top, true), Expression.of(limit)), 0));
  }

  boolean allowsAllGreatest(List<Expression> names) {
    return allows(
        names.stream()
            .map(name -> Operation.atMost(Expression.of(name.hull().most()), name))
            .reduce(
                Operation.atMost(bytes.usage(top, true), Expression.of(Drawer.MOST_BYTES)),
                (a, b) -> new Operation(Operator.AND, a, b)),
        0);
  }

  private boolean allows(Expression condition, long target) {
    Solver solver = solverOf(top, true, new Values(description));
    return solver.solve(
        solver.variables(), List.of(condition), (variable, possible) -> possible.clamp(target));
  }

  Solver solverOf(Level level, boolean isEven, Values values) {
    return new Solver(
        tasks.computeIfAbsent(
            List.of(level, isEven), any -> Solver.Task.of(level, Constraints.of(level, isEven))),
        values,
        description.variables().size());
  }

  /** The first part of the description with which it is certain that no input is valid. */
  public Optional<Wording> contradiction() {
    List<Constraints.Constraint> all = Constraints.of(top, false);
    if (!isImpossible(all)) {
      return Optional.empty();
    }
    int possible = 0;
    for (int impossible = all.size(); impossible - possible > 1; ) {
      int middle = (possible + impossible) / 2;
      if (isImpossible(all.subList(0, middle))) {
        impossible = middle;
      } else {
        possible = middle;
      }
    }
    return Optional.of(all.get(possible).cause());
  }

  private boolean isImpossible(List<Constraints.Constraint> some) {
    Solver solver =
        new Solver(
            Solver.Task.of(top, some), new Values(description), description.variables().size());
    return !solver.solve(
            solver.variables().stream().filter(variable -> !solver.isFree(variable)).toList(),
            List.of(),
            (variable, possible) -> possible.clamp(0))
        && !solver.gaveUp();
  }
}

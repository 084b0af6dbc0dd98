package movingintervals.harness.input.draw;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Undefined;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;
import org.jspecify.annotations.Nullable;

/**
 * Finds values for the fields of one row that meet its {@link Constraints}, each as near to a
 * wanted value as the earlier ones allow. It splits ranges in halves, and drops a half when
 * interval arithmetic shows that it has no solution. One solver serves one thread.
 */
final class Solver {
  private static final int STEPS = 150_000;
  private static final int ROUNDS = 4;

  /** Gives the wanted value of a variable, within the range that is still possible. */
  interface Targets {
    long of(Variable variable, Interval possible);
  }

  /**
   * What is to be solved for one level. Immutable.
   *
   * @param conditionsOn has the row's fields, and the variables of one row of each inner level
   * @param fields the field of each of those variables that has only one
   */
  record Task(
      Level level,
      List<Expression> conditions,
      Map<Variable, List<Expression>> conditionsOn,
      Map<Variable, Field> fields) {
    static Task of(Level level, List<Constraints.Constraint> constraints) {
      List<Expression> conditions =
          constraints.stream().map(Constraints.Constraint::condition).toList();
      Map<Variable, List<Expression>> conditionsOn = new LinkedHashMap<>();
      level
          .subtree()
          .flatMap(
              inner ->
                  Stream.concat(
                      inner.fields.stream().map(Field::variable),
                      inner.equals(level) ? Stream.empty() : inner.indices.stream()))
          .forEach(
              variable ->
                  conditionsOn.put(
                      variable,
                      conditions.stream().filter(one -> one.mentions(variable)).toList()));
      Map<Variable, Field> fields = new HashMap<>();
      level
          .subtree()
          .flatMap(inner -> inner.fields.stream())
          .collect(Collectors.groupingBy(Field::variable))
          .forEach(
              (variable, same) -> {
                if (same.size() == 1) {
                  fields.put(variable, same.get(0));
                }
              });
      return new Task(level, conditions, conditionsOn, fields);
    }
  }

  private final Values values;
  private final Task task;
  private final IdentityHashMap<Expression, Boolean> known = new IdentityHashMap<>();
  private final Function<Expression, Interval> operands = this::intervalOf;

  /** The range of each variable by its id, or null for a variable that is not solved for. */
  private @Nullable Interval[] box;

  private List<Variable> order = List.of();
  private List<Expression> extra = List.of();
  private Targets targets = (variable, possible) -> possible.least();
  private final long[] lastMost;
  private boolean isThorough;
  private long steps;

  /** The try that does not look ahead does not go back either. */
  private boolean isStuck;

  Solver(Task task, Values values, int variables) {
    this.task = task;
    this.values = values;
    box = new Interval[variables];
    lastMost = new long[variables];
  }

  List<Variable> variables() {
    return List.copyOf(task.conditionsOn().keySet());
  }

  /** Whether no constraint mentions the variable. */
  boolean isFree(Variable variable) {
    return conditionsOn(variable).isEmpty();
  }

  /**
   * Assigns the variables in the given order, and returns whether that worked. It first tries
   * without looking ahead, which is mostly enough.
   */
  boolean solve(List<Variable> sequence, List<Expression> further, Targets wanted) {
    order = sequence;
    extra = further;
    targets = wanted;
    steps = 0;
    for (boolean thorough : List.of(false, true)) {
      isThorough = thorough;
      isStuck = false;
      task.conditionsOn().keySet().forEach(variable -> box[variable.id()] = variable.hull());
      if (allPossible(task.conditions()) && allPossible(extra) && assign(0)) {
        return true;
      }
    }
    return false;
  }

  long valueOf(Variable variable) {
    return rangeOf(variable).least();
  }

  long steps() {
    return steps;
  }

  /** After a failure: whether there may be a solution all the same. */
  boolean gaveUp() {
    return steps > STEPS;
  }

  /** An interval that holds the expression in any row of the level. */
  Interval inAnyRow(Expression expression) {
    Level level = task.level();
    return expression.interval(
        leaf -> {
          if (!(leaf instanceof Expression.Name name)) {
            return level.varies(leaf) ? leaf.hull() : current(leaf);
          }
          Field field = task.fields().get(name.variable());
          Interval range =
              field != null
                  ? rangeInAnyRow(field)
                  : level.indices.contains(name.variable())
                      ? new Interval(1, level.count().value(values))
                      : isKnown(leaf) ? current(leaf) : leaf.hull();
          return range.isEmpty() ? leaf.hull() : range;
        });
  }

  Interval rangeInAnyRow(Field field) {
    return new Interval(inAnyRow(field.least()).least(), inAnyRow(field.most()).most());
  }

  private boolean assign(int position) {
    if (position == order.size()) {
      return true;
    }
    Variable variable = order.get(position);
    if (!(isThorough ? narrowAll(position) : narrow(variable))) {
      return false;
    }
    Interval range = rangeOf(variable);
    long target = range.clamp(targets.of(variable, range));
    return search(position, target, target, false)
        || (target > range.least() && search(position, range.least(), target - 1, true))
        || (target < range.most() && search(position, target + 1, range.most(), false));
  }

  /**
   * Tries the values from least to most for the variable at this position, from the top or from the
   * bottom.
   */
  private boolean search(int position, long least, long most, boolean fromTheTop) {
    if (gaveUp() || isStuck || !isPossible(order.get(position), least, most)) {
      return false;
    }
    if (least < most) {
      if (isThorough && !leavesRoomAfter(position)) {
        return false;
      }
      long middle = middle(least, most);
      return fromTheTop
          ? search(position, middle + 1, most, true) || search(position, least, middle, true)
          : search(position, least, middle, false) || search(position, middle + 1, most, false);
    }
    @Nullable Interval[] before = isThorough ? box.clone() : box;
    if (assign(position + 1)) {
      return true;
    }
    box = before;
    isStuck = !isThorough;
    return false;
  }

  /** Whether the later variables can still get values, for some value in the current range. */
  private boolean leavesRoomAfter(int position) {
    @Nullable Interval[] before = box.clone();
    boolean hasRoom = narrowAll(position + 1);
    box = before;
    return hasRoom;
  }

  private boolean narrowAll(int from) {
    for (int round = 0; round < ROUNDS; round++) {
      @Nullable Interval[] before = box.clone();
      if (!order.subList(from, order.size()).stream().allMatch(this::narrow)) {
        return false;
      }
      if (Arrays.equals(before, box)) {
        break;
      }
    }
    return true;
  }

  /** Cuts off the impossible values at both ends of a range. */
  private boolean narrow(Variable variable) {
    Interval range = rangeOf(variable);
    if (!isPossible(variable, range.least(), range.most())) {
      return false;
    }
    long least = range.least();
    for (long top = isPossible(variable, least, least) ? least : range.most(); least < top; ) {
      long middle = middle(least, top);
      if (isPossible(variable, least, middle)) {
        top = middle;
      } else {
        least = middle + 1;
      }
    }
    long most = range.most();
    // Rows under one budget mostly have the same limit, which saves the search.
    long guess = lastMost[variable.id()];
    if (least <= guess && guess < most && !isPossible(variable, guess + 1, most)) {
      most = guess;
    }
    for (long bottom = isPossible(variable, most, most) ? most : least; bottom < most; ) {
      long middle = middle(bottom, most);
      if (isPossible(variable, middle + 1, most)) {
        bottom = middle + 1;
      } else {
        most = middle;
      }
    }
    lastMost[variable.id()] = most;
    return isPossible(variable, least, most);
  }

  private static long middle(long least, long most) {
    return (least & most) + ((least ^ most) >> 1);
  }

  /** Also sets the variable's range. */
  private boolean isPossible(Variable variable, long least, long most) {
    steps++;
    box[variable.id()] = new Interval(least, most);
    return allPossible(conditionsOn(variable)) && allPossible(extra);
  }

  private boolean allPossible(List<Expression> some) {
    for (Expression condition : some) {
      if (condition.interval(operands).most() <= 0) {
        return false;
      }
    }
    return true;
  }

  private List<Expression> conditionsOn(Variable variable) {
    return task.conditionsOn().getOrDefault(variable, List.of());
  }

  private Interval rangeOf(Variable variable) {
    return Objects.requireNonNull(box[variable.id()]);
  }

  private Interval intervalOf(Expression leaf) {
    if (leaf instanceof Expression.Name name) {
      Interval range = box[name.variable().id()];
      return range != null ? range : current(leaf);
    }
    return isKnown(leaf) ? current(leaf) : leaf.hull();
  }

  private boolean isKnown(Expression leaf) {
    return known.computeIfAbsent(
        leaf, any -> leaf.variables().stream().noneMatch(task.conditionsOn()::containsKey));
  }

  private Interval current(Expression known) {
    try {
      return Interval.of(known.value(values));
    } catch (Undefined undefined) {
      return known.hull();
    }
  }
}

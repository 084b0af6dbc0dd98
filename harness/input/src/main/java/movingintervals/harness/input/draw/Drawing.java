package movingintervals.harness.input.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Column;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Part;
import movingintervals.harness.input.description.Undefined;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.shape.Wish;

/**
 * Draws the values of one input, level by level. A row that gets stuck is drawn again, with wishes
 * that give way more and more.
 */
final class Drawing {
  private static final int ATTEMPTS = 48;
  private static final long MOST_WASTED_STEPS = 40_000_000;
  private static final int STEPS_OF_AN_ATTEMPT = 20;

  private final Structure structure;
  private final Values values;
  private final SeededRandom random;
  private final RowKeys keys;
  private final Rows rows;
  private final Repair repair;
  private final Map<Level, List<Column>> columnsBelow = new HashMap<>();
  private final Map<Level, List<Level>> sameRow = new HashMap<>();
  private boolean gaveWay;

  Drawing(Structure structure, SeededRandom random) {
    this.structure = structure;
    this.random = random;
    values = new Values(structure.description());
    keys = new RowKeys(values);
    rows = new Rows(structure, values, keys, random);
    repair = new Repair(structure, values, random);
  }

  /** Throws {@link Stuck} if no input is found. */
  Values draw(Wishes wishes, long bytes) {
    row(
        structure.top,
        new Table(structure.top, 1, null, structure, random),
        wishes,
        List.of(new Budget(structure.bytes, new Interval(Long.MIN_VALUE, bytes))));
    return values;
  }

  /** Whether some part of the input could not be drawn as the shape wished. */
  boolean gaveWay() {
    return gaveWay;
  }

  private void level(Level level, Table outer, Wishes wishes, List<Budget> budgets) {
    if (level.extent.isEmpty()) {
      row(level, outer, wishes, budgets);
      return;
    }
    long count = level.count().value(values);
    if (count < 0 || count > Drawer.MOST_BYTES) {
      throw new Stuck(level.extent.get().wording());
    }
    if (count == 0) {
      return;
    }
    Table table = new Table(level, (int) count, outer, structure, random);
    Solver solver = rows.solverOf(level, false);
    boolean isCaseByCase =
        wishes.isMixed() && structure.hasCases(level) && level.listConditions.isEmpty();
    for (Level inner :
        isCaseByCase
            ? List.<Level>of()
            : sameRow.computeIfAbsent(level, any -> level.sameRow().toList())) {
      table.plan(
          inner,
          wishes,
          values,
          field -> structure.isVarying(field) ? solver.rangeInAnyRow(field) : field.range(values));
    }
    List<Budget> shared = new ArrayList<>();
    List<Interval> usages = new ArrayList<>();
    for (Budget budget : budgets) {
      if (budget.sum().reaches(level)) {
        Expression usage = budget.sum().usage(level, true);
        Interval each =
            !budget.isLimited()
                ? Interval.ANY
                : usage instanceof Expression.Constant ? usage.hull() : solver.inAnyRow(usage);
        shared.add(
            budget.isLimited() && isAmple(budget, table, each) ? budget.unlimited() : budget);
        usages.add(each);
      }
    }
    if (!addAtOnce(table, shared)) {
      addRows(table, wishes, shared, usages);
    }
  }

  /** Whether the rows stay within the budget without any help. */
  private boolean isAmple(Budget budget, Table table, Interval each) {
    long[] targets =
        budget.sum().usage(table.loop, true) instanceof Expression.Name name
            ? table
                .loop
                .fieldOf(name.variable())
                .filter(field -> !structure.isVarying(field))
                .map(table::targetsOf)
                .orElse(null)
            : null;
    if (targets != null && table.loop.rowConditions.isEmpty()) {
      return budget.left().contains(LongStream.of(targets).reduce(0, Interval::sum));
    }
    return table
            .loop
            .subtree()
            .allMatch(
                level ->
                    level.taken.isEmpty()
                        || level.children.stream()
                            .allMatch(
                                line ->
                                    line.children.isEmpty()
                                        && budget.sum().terms.getOrDefault(line, Expression.ZERO)
                                            instanceof Expression.Constant))
        && budget.left().contains(Interval.product(each.least(), table.count))
        && budget.left().contains(Interval.product(each.most(), table.count));
  }

  /** Takes the planned columns as they are, if no row needs a look of its own. */
  private boolean addAtOnce(Table table, List<Budget> budgets) {
    Level level = table.loop;
    boolean isPlain =
        level.children.isEmpty()
            && level.rowConditions.isEmpty()
            && level.finalConditions.isEmpty()
            && budgets.stream()
                .allMatch(
                    budget ->
                        !budget.isLimited()
                            && budget.sum().usage(level, true) instanceof Expression.Constant)
            && level.fields.stream()
                .allMatch(
                    field ->
                        field.kind() == Variable.Kind.NUMBER
                            && !structure.isVarying(field)
                            && table.targetsOf(field) != null
                            && (!table.isStructural(field) || isInRange(field, table)))
            && level.uniqueIn.stream()
                .allMatch(
                    one ->
                        level.listConditions.contains(one)
                            && (one.lists().size() == 1
                                || one.kind() == ListCondition.Kind.SIMPLE));
    if (isPlain) {
      level.fields.forEach(
          field ->
              values.of(field.variable()).addAll(Objects.requireNonNull(table.targetsOf(field))));
      budgets.forEach(
          budget ->
              budget.add(
                  Interval.product(budget.sum().usage(level, true).value(values), table.count)));
    }
    return isPlain;
  }

  private boolean isInRange(Field field, Table table) {
    return LongStream.of(Objects.requireNonNull(table.targetsOf(field)))
        .allMatch(field.range(values)::contains);
  }

  private void addRows(Table table, Wishes wishes, List<Budget> budgets, List<Interval> usages) {
    Level level = table.loop;
    boolean areCases = structure.hasCases(level);
    // Values under a limit on their sum should differ, unless the greatest are wanted.
    Wish.Split split =
        wishes
            .word(Wish.Split.class)
            .orElse(
                level.fields.stream()
                        .anyMatch(
                            field ->
                                !structure.isSize(field.variable())
                                    && level.children.isEmpty()
                                    && budgets.stream()
                                        .anyMatch(
                                            budget ->
                                                budget.isLimited()
                                                    && budget
                                                        .sum()
                                                        .usage(level, true)
                                                        .mentions(field.variable()))
                                    && wishes.valuesOf(field.variable()).sampler().wish()
                                        != Wish.Numbers.GREATEST)
                    ? Wish.Split.UNEVEN
                    : Wish.Split.EVEN);
    for (table.row = 0; table.row < table.count; table.row++) {
      for (Variable index : level.indices) {
        values.of(index).setOnly(table.row + 1L);
      }
      List<Budget> shares = new ArrayList<>(budgets.size());
      for (int i = 0; i < budgets.size(); i++) {
        shares.add(
            budgets
                .get(i)
                .ofARow(
                    table.count - 1L - table.row,
                    usages.get(i),
                    wishes.isLoose() ? Wish.Split.HUGE_FIRST : split,
                    random));
      }
      try {
        row(level, table, areCases ? wishes.forAnotherCase() : wishes, shares);
      } catch (Stuck stuck) {
        throw stuck.advice.isPresent() || table.row == 0
            ? stuck
            : Stuck.after(table.row, level, stuck.cause);
      }
    }
    level
        .conditions(ListCondition.Kind.SORTED, ListCondition.Kind.INCREASING)
        .filter(one -> level.children.isEmpty() && !repair.holds(one))
        .findFirst()
        .ifPresent(one -> table.sortBy(one.lists().get(0).variable(), values));
  }

  private void row(Level level, Table table, Wishes wishes, List<Budget> budgets) {
    if (level.children.isEmpty() && level.finalConditions.isEmpty() && level.parent != null) {
      tryRow(level, table, wishes, budgets, List.of(), 0);
      return;
    }
    List<Column> columns =
        columnsBelow.computeIfAbsent(
            level,
            any ->
                level
                    .subtree()
                    .flatMap(
                        inner ->
                            Stream.concat(
                                inner.fields.stream().map(Field::variable), inner.taken.stream()))
                    .map(values::of)
                    .toList());
    int[] sizes = new int[columns.size()];
    Arrays.setAll(sizes, i -> columns.get(i).size());
    long[] totals = new long[budgets.size()];
    Arrays.setAll(totals, i -> budgets.get(i).total().longValue());
    int attempts =
        level.taken.isPresent()
            ? level.children.size()
            : level.fields.isEmpty() && level.finalConditions.isEmpty() && level.parent != null
                ? 1
                : ATTEMPTS;
    List<Expression> advice = List.of();
    for (int attempt = 0; ; attempt++) {
      try {
        tryRow(
            level,
            table,
            level.taken.isPresent() ? wishes : wishes.forAttempt(attempt),
            budgets,
            advice,
            attempt);
        gaveWay |= level.taken.isEmpty() && attempt >= Wishes.LOOSE;
        return;
      } catch (Stuck stuck) {
        rows.wastedSteps += STEPS_OF_AN_ATTEMPT;
        for (int i = 0; i < sizes.length; i++) {
          rows.wastedSteps += columns.get(i).size() - sizes[i];
          columns.get(i).resize(sizes[i]);
        }
        for (int i = 0; i < totals.length; i++) {
          budgets.get(i).total().setValue(totals[i]);
        }
        boolean isOurs =
            stuck
                .advice
                .filter(
                    one ->
                        one.variables().stream().anyMatch(level::declares)
                            && one.names()
                                .allMatch(
                                    name ->
                                        !name.isList()
                                            && level.chain().stream()
                                                .anyMatch(
                                                    outer -> outer.declares(name.variable()))))
                .isPresent();
        if (attempt + 1 >= attempts || rows.wastedSteps > MOST_WASTED_STEPS) {
          throw stuck;
        }
        advice = isOurs ? stuck.advice.stream().toList() : attempt % 2 == 0 ? advice : List.of();
      }
    }
  }

  private void tryRow(
      Level level,
      Table table,
      Wishes wishes,
      List<Budget> budgets,
      List<Expression> advice,
      int attempt) {
    level.block.ifPresent(values::begin);
    level.uniqueFromHere.forEach(keys::forget);
    try {
      if (!level.fields.isEmpty()) {
        List<Expression> limits = new ArrayList<>(advice);
        for (Budget budget : budgets) {
          if (budget.isLimited() && budget.sum().reaches(level)) {
            limits.addAll(budget.conditionsOn(level, Rows.isEven(wishes)));
          }
        }
        rows.draw(level, table, wishes, limits);
      } else {
        requireAll(level.rowConditions);
      }
      for (Budget budget : budgets) {
        budget.add(budget.sum().ownTerm(level).value(values));
      }
      children(level, table, wishes, budgets, attempt);
      if (!level.finalConditions.isEmpty()) {
        values.resetSteps();
        List<Part.Require> broken =
            level.finalConditions.stream()
                .filter(require -> !repair.holds(require.condition()))
                .toList();
        broken.forEach(require -> repair.meet(require.condition()));
        requireAll(broken.isEmpty() ? broken : level.finalConditions);
      }
    } catch (Undefined undefined) {
      throw new Stuck(structure.bytes.cause);
    }
  }

  private void requireAll(List<Part.Require> conditions) {
    for (Part.Require require : conditions) {
      if (!repair.holds(require.condition())) {
        throw new Stuck(require.wording());
      }
    }
  }

  private void children(Level level, Table table, Wishes wishes, List<Budget> outer, int attempt) {
    if (level.taken.isPresent()) {
      int taken = (table.kindOf(level.children.size(), wishes) + attempt) % level.children.size();
      values.of(level.taken.get()).add(taken);
      row(level.children.get(taken), table, wishes, outer);
      return;
    }
    List<Budget> budgets =
        level.sums.isEmpty()
            ? outer
            : Stream.concat(
                    outer.stream(),
                    level.sums.stream()
                        .map(
                            sum ->
                                new Budget(
                                    sum,
                                    new Interval(
                                        sum.least
                                            .map(end -> end.value(values))
                                            .orElse(Long.MIN_VALUE),
                                        sum.most
                                            .map(end -> end.value(values))
                                            .orElse(Long.MAX_VALUE)))))
                .toList();
    for (int i = 0; i < level.children.size(); i++) {
      List<Level> later = level.children.subList(i + 1, level.children.size());
      level(
          level.children.get(i),
          table,
          wishes,
          later.isEmpty()
              ? budgets
              : budgets.stream().map(budget -> budget.leaving(later, values)).toList());
    }
  }
}

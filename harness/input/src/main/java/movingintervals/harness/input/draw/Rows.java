package movingintervals.harness.input.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Column;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Field;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.description.Variable;
import movingintervals.harness.input.description.Wording;
import movingintervals.harness.input.shape.Wish;
import movingintervals.harness.support.Interrupts;
import org.apache.commons.lang3.function.Failable;

/**
 * Draws the own fields of one row, so that they meet the row's conditions and leave room for its
 * children.
 */
final class Rows {
  /** The tries that just draw each field in its range. Later ones use the solver. */
  private static final int PLAIN_TRIES = 7;

  private static final int TRIES = 24;
  private static final int TRIES_A_ROW_TO_DIFFER = 30;

  private record Setup(Level level, boolean isEven) {}

  private record Priorities(List<Variable> order, List<Expression> preferred) {}

  private final Structure structure;
  private final Values values;
  private final SeededRandom random;
  private final Repair repair;
  private final RowKeys keys;
  private final Map<Setup, Solver> solvers = new HashMap<>();
  private final Map<List<Object>, Priorities> priorities = new HashMap<>();

  /** The value that was last wanted for each variable. */
  private final Map<Variable, Long> chosen = new HashMap<>();

  /** The steps of all tries that failed. */
  long wastedSteps;

  Rows(Structure structure, Values values, RowKeys keys, SeededRandom random) {
    this.keys = keys;
    this.structure = structure;
    this.values = values;
    this.random = random;
    repair = new Repair(structure, values, random);
  }

  Solver solverOf(Level level, boolean isEven) {
    return solvers.computeIfAbsent(
        new Setup(level, isEven), any -> structure.feasibility().solverOf(level, isEven, values));
  }

  static boolean isEven(Wishes wishes) {
    return !wishes.isLoose()
        && wishes.split() != Wish.Split.HUGE_FIRST
        && wishes.split() != Wish.Split.HUGE_LAST;
  }

  /**
   * Adds the row's values to their columns, or throws {@link Stuck}.
   *
   * @param limits further conditions, from budgets and from earlier failures
   */
  void draw(Level level, Table table, Wishes wishes, List<Expression> limits) {
    boolean needsSolver =
        level.parent == null
            || !level.children.isEmpty()
            || wishes.wantsAnEndThatDependsOnTheRow(level)
            || (!limits.isEmpty() && level.hasWords());
    Wording cause = level.fields.get(0).wording();
    Failable.run(Interrupts::check);
    for (long attempt = 0, failures = 0;
        failures < TRIES && attempt < TRIES + (long) TRIES_A_ROW_TO_DIFFER * table.count;
        attempt++) {
      int drawn =
          needsSolver
              ? solve(level, table, wishes, limits, attempt)
              : fill(level, table, wishes, attempt);
      boolean holds = drawn == level.fields.size();
      for (int i = 0; holds && i < level.rowConditions.size(); i++) {
        holds = repair.holds(level.rowConditions.get(i).condition());
        cause = holds ? cause : level.rowConditions.get(i).wording();
      }
      for (int i = 0; holds && !needsSolver && i < limits.size(); i++) {
        holds = repair.holds(limits.get(i));
      }
      if (holds && keys.isNew(level)) {
        return;
      }
      level
          .fields
          .subList(0, drawn)
          .forEach(
              field -> values.of(field.variable()).resize(values.of(field.variable()).size() - 1));
      wastedSteps++;
      if (holds) {
        table.radius =
            attempt % 4 == 3 ? Interval.sum(Interval.product(table.radius, 2), 1) : table.radius;
      } else if (needsSolver
          && drawn == 0
          && (failures > 0 || !solverOf(level, isEven(wishes)).gaveUp())) {
        break;
      } else {
        needsSolver |= ++failures >= PLAIN_TRIES;
      }
    }
    throw Stuck.after(
        table.row,
        table.loop,
        level.rowConditions.isEmpty() || !cause.equals(level.fields.get(0).wording())
            ? cause
            : level.rowConditions.get(0).wording());
  }

  /** Returns the number of fields that got a value. */
  private int fill(Level level, Table table, Wishes wishes, long attempt) {
    for (int i = 0; i < level.fields.size(); i++) {
      Field field = level.fields.get(i);
      Interval range = field.range(values);
      if (range.isEmpty()) {
        return i;
      }
      long value = pick(level, field, range, table, wishes, attempt);
      // A planned value that is out of range may fit when the pair is turned round.
      if (attempt == 0
          && table.isStructural(field)
          && value != Objects.requireNonNull(table.targetsOf(field))[table.row]
          && structure
              .pairOf(level)
              .filter(pair -> pair.first().equals(field) || pair.second().equals(field))
              .isPresent()) {
        return i;
      }
      if (level.extent.isEmpty() || structure.hasCases(level)) {
        chosen.put(field.variable(), value);
      }
      add(field, value, table, wishes, attempt);
    }
    return level.fields.size();
  }

  private long pick(
      Level level, Field field, Interval range, Table table, Wishes wishes, long attempt) {
    boolean isSwapped = attempt == 1 && structure.pairOf(level).isPresent();
    long[] targets =
        table.targetsOf(isSwapped ? partnerOf(field, structure.pairOf(level).get()) : field);
    if (targets != null
        && range.contains(targets[table.row])
        && (attempt == 0 || isSwapped || (attempt < 4 && table.isStructural(field)))) {
      return targets[table.row];
    }
    long value;
    if (structure.isSize(field.variable())) {
      value = range.clamp(wishes.sizeOf(field.variable(), range));
    } else if (targets == null
        && (level.extent.isEmpty() || structure.hasCases(level))
        && wishes.valuesOf(field.variable()).order() == Wish.Order.EQUAL) {
      value =
          range.clamp(
              firstValueOf(level, field)
                  .orElseGet(() -> wishes.valuesOf(field.variable()).sampler().next(range)));
    } else {
      value = wishes.valuesOf(field.variable()).sampler().next(range);
    }
    return attempt < 2 || table.radius == 0
        ? value
        : random.between(
            range.clamp(Interval.difference(value, table.radius)),
            range.clamp(Interval.sum(value, table.radius)));
  }

  /** With "all values equal", single values follow the first one of their row. */
  private OptionalLong firstValueOf(Level level, Field field) {
    return level.fields.stream()
        .filter(other -> !structure.isSize(other.variable()) && other.kind() == field.kind())
        .findFirst()
        .filter(first -> !first.equals(field))
        .map(first -> OptionalLong.of(chosen.getOrDefault(first.variable(), 0L)))
        .orElse(OptionalLong.empty());
  }

  private static Field partnerOf(Field field, Level.Pair pair) {
    return field.equals(pair.first())
        ? pair.second()
        : field.equals(pair.second()) ? pair.first() : field;
  }

  private int solve(
      Level level, Table table, Wishes wishes, List<Expression> limits, long attempt) {
    Solver solver = solverOf(level, isEven(wishes));
    Priorities wanted =
        priorities.computeIfAbsent(
            List.of(level, wishes.isLoose(), wishes.named().isEmpty()),
            any -> prioritiesOf(level, solver, wishes));
    List<String> named = wishes.named();
    Solver.Targets targets =
        (variable, possible) -> {
          Optional<Field> own = level.fieldOf(variable);
          boolean takesHalf =
              structure.countsCases(variable)
                  && !isEven(wishes)
                  && !wishes.isLoose()
                  && !named.contains(variable.name());
          long value =
              takesHalf
                  ? Math.min(
                      possible.most() - possible.width() / 2, wishes.sizeOf(variable, possible))
                  : structure.countsCases(variable) && wishes.split() == Wish.Split.ONE
                      ? possible.clamp(1)
                      : own.isPresent()
                          ? pick(level, own.get(), possible, table, wishes, attempt)
                          : structure.isSize(variable)
                              ? wishes.sizeOf(variable, possible)
                              : named.contains(variable.name())
                                  ? wishes.valuesOf(variable).sampler().next(possible)
                                  : possible.least();
          chosen.put(variable, value);
          return value;
        };
    boolean isSolved = false;
    for (int tier = wanted.preferred().isEmpty() ? 1 : 0; tier < 2 && !isSolved; tier++) {
      isSolved =
          solver.solve(
              wanted.order(),
              tier == 1
                  ? limits
                  : Stream.concat(limits.stream(), wanted.preferred().stream()).toList(),
              targets);
      wastedSteps += isSolved ? 0 : solver.steps();
    }
    if (!isSolved) {
      return 0;
    }
    level.fields.forEach(
        field -> add(field, solver.valueOf(field.variable()), table, wishes, attempt));
    return level.fields.size();
  }

  /**
   * Names in the shape come first, then sizes, then values. Unless the shape asks for many test
   * cases, their number follows from their size.
   */
  private Priorities prioritiesOf(Level level, Solver solver, Wishes wishes) {
    List<String> named = wishes.named();
    boolean casesFirst = wishes.split() != Wish.Split.EVEN && wishes.split() != Wish.Split.UNEVEN;
    ToIntFunction<Variable> rank =
        variable ->
            named.contains(variable.name())
                ? named.indexOf(variable.name()) - named.size()
                : structure.countsCases(variable)
                    ? (casesFirst ? 0 : 2)
                    : structure.isSize(variable) ? 1 : level.declares(variable) ? 3 : 4;
    List<Variable> order =
        solver.variables().stream()
            .filter(
                variable ->
                    level.declares(variable)
                        || structure.isSize(variable)
                        || !solver.isFree(variable))
            .sorted(Comparator.comparingInt(rank))
            .toList();
    List<Expression> preferred = new ArrayList<>();
    for (Level inner :
        level
            .subtree()
            .skip(1)
            .filter(
                one ->
                    one.extent.isPresent()
                        && one.count().variables().stream()
                            .noneMatch(variable -> named.contains(variable.name()))
                        && !wishes.wantsLeastSizes())
            .toList()) {
      // A wish for a name in an inner row means nothing if there is no such row.
      if (inner.count().hull().least() < 1
          && inner
              .subtree()
              .flatMap(one -> one.fields.stream())
              .anyMatch(
                  field -> named.contains(field.name()) || structure.isSize(field.variable()))) {
        preferred.add(Operation.atMost(Expression.ONE, inner.count()));
      }
      wishes
          .stated(Wish.Layout.class)
          .filter(layout -> structure.vocabulary().countsEdges(layout, inner))
          .flatMap(layout -> edgesOf(layout, structure.verticesOf(inner), inner.count()))
          .ifPresent(preferred::add);
    }
    return new Priorities(order, preferred);
  }

  /** The number of edges that suits a layout. */
  private static Optional<Expression> edgesOf(
      Wish.Layout layout, Expression vertices, Expression edges) {
    return switch (layout) {
      case RANDOM, LAYERS, LOLLIPOP, LOOPS, REPEATED_EDGES, COMPONENTS -> Optional.empty();
      case CLIQUE ->
          Optional.of(
              new Operation(
                  Operator.EQUAL,
                  Operation.times(edges, Expression.of(2)),
                  Operation.times(vertices, Operation.plus(vertices, -1))));
      case GRID ->
          Optional.of(Operation.atMost(edges, Operation.times(vertices, Expression.of(2))));
      default ->
          Optional.of(
              Operation.atMost(
                  edges,
                  Operation.plus(
                      vertices, layout.isTree() ? -1 : layout == Wish.Layout.CYCLE ? 0 : 2)));
    };
  }

  private void add(Field field, long value, Table table, Wishes wishes, long attempt) {
    Column column = values.of(field.variable());
    if (field.kind() == Variable.Kind.WORD) {
      column.add(value, letters(field, Math.toIntExact(value), table, wishes, attempt));
    } else if (field.kind() == Variable.Kind.CHOICE) {
      column.add(value, field.choices().get((int) value));
    } else {
      column.add(value);
    }
  }

  private String letters(Field field, int length, Table table, Wishes wishes, long attempt) {
    String alphabet = structure.usualLetters(field);
    Optional<Wish.Grid> picture =
        structure.isGrid(field) ? wishes.word(Wish.Grid.class) : Optional.empty();
    long[] letters =
        attempt > 1
            ? LongStream.range(0, length).map(i -> random.index(alphabet.length())).toArray()
            : picture.isPresent()
                ? IntStream.range(0, length)
                    .mapToLong(
                        i ->
                            GridPictures.isFilled(
                                    picture.get(), table.row, table.count, i, length, random)
                                ? Math.min(1, alphabet.length() - 1)
                                : 0)
                    .toArray()
                : wishes
                    .valuesOf(field.variable())
                    .draw(length, new Interval(0, alphabet.length() - 1L), false);
    char[] word = new char[length];
    for (int i = 0; i < length; i++) {
      word[i] = alphabet.charAt((int) letters[i]);
    }
    return new String(word);
  }
}

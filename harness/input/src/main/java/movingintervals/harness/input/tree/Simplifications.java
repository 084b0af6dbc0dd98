package movingintervals.harness.input.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import movingintervals.harness.input.description.Variable;

/** The steps that turn one input into simpler inputs of the same description. */
public record Simplifications(Roles roles, Node input) {
  private static final int MOST_DIMENSIONS = 24;
  private static final int MOST_PIECES = 64;
  private static final int MOST_TOKENS_ONE_BY_ONE = 150;

  /** How many items to keep from the start or the end of a list. A few are often enough to fail. */
  private static final int[] SHORT_RUNS = {1, 2, 3, 8, 40, 300, 3000};

  /** A list or a word from which a range of items can be removed. */
  private record Cuttable(int size, BiFunction<Integer, Integer, Node> without) {}

  /**
   * The largest change comes first. Each step is built on demand, and gives an empty text if it is
   * known to be invalid.
   */
  public List<Supplier<String>> all() {
    List<Node> tokens = input.values();
    List<Dimension> dimensions =
        Dimension.allIn(roles, input).stream()
            .sorted(Comparator.comparing((Dimension one) -> !one.countsItems()))
            .limit(MOST_DIMENSIONS)
            .toList();
    List<Cuttable> cuttables = new ArrayList<>();
    dimensions.forEach(
        dimension ->
            dimension
                .ways()
                .forEach(
                    way ->
                        cuttables.add(
                            new Cuttable(
                                dimension.size(),
                                (from, to) -> dimension.without(from, to, way)))));
    IntStream.range(0, tokens.size())
        .filter(i -> isFreeWord(tokens.get(i)))
        .limit(MOST_DIMENSIONS)
        .forEach(
            i -> {
              String word = tokens.get(i).word();
              cuttables.add(
                  new Cuttable(
                      word.length(),
                      (from, to) ->
                          input.changed(
                              i,
                              value -> value.with(word.substring(0, from) + word.substring(to)))));
            });
    List<Supplier<Node>> steps = new ArrayList<>();
    for (int run : SHORT_RUNS) {
      cuttables.stream()
          .filter(one -> one.size() > 2 * run)
          .forEach(
              one -> {
                steps.add(() -> one.without().apply(run, one.size()));
                steps.add(() -> one.without().apply(0, one.size() - run));
              });
    }
    dimensions.stream()
        .filter(dimension -> dimension.ways().size() > 1)
        .forEach(dimension -> steps.add(dimension::compacted));
    for (int pieces = 2; pieces <= MOST_PIECES; pieces *= 2) {
      for (Cuttable cuttable : cuttables) {
        addCuts(cuttable, pieces, steps);
      }
      if (pieces == 8) {
        addTogether(dimensions, steps);
        addFewerButGreater(tokens, dimensions, steps);
        addColumnSteps(tokens, steps);
      }
    }
    for (int i = 0; i < tokens.size() && tokens.size() <= MOST_TOKENS_ONE_BY_ONE; i++) {
      addTokenSteps(tokens, i, steps);
    }

    return steps.stream().<Supplier<String>>map(step -> () -> roles.textOf(step.get())).toList();
  }

  private static boolean isFreeWord(Node token) {
    return token.variable().kind() == Variable.Kind.WORD
        && token.number() > 1
        && !token.field().least().equals(token.field().most());
  }

  private static void addCuts(Cuttable cuttable, int wanted, List<Supplier<Node>> steps) {
    int size = cuttable.size();
    int pieces = Math.min(wanted, size);
    for (int piece = pieces - 1; piece >= 0 && (wanted == 2 || size > wanted / 2); piece--) {
      int from = (int) ((long) size * piece / pieces);
      int to = (int) ((long) size * (piece + 1) / pieces);
      steps.add(() -> cuttable.without().apply(from, to));
    }
    // Also remove two adjacent items, because some items, such as brackets, come in pairs.
    for (int from = 0; wanted == MOST_PIECES && size <= MOST_PIECES && from + 2 <= size; from++) {
      int start = from;
      steps.add(() -> cuttable.without().apply(start, start + 2));
    }
  }

  /** An overflow may need fewer items if each is as great as the greatest one. */
  private void addFewerButGreater(
      List<Node> tokens, List<Dimension> dimensions, List<Supplier<Node>> steps) {
    Map<Variable, Long> greatest =
        tokens.stream()
            .filter(roles::isFreeNumber)
            .collect(Collectors.toMap(Node::variable, Node::number, Math::max));
    for (Dimension list : dimensions) {
      IntStream.of(2, 3, list.size() - 1)
          .distinct()
          .filter(kept -> list.countsItems() && kept > 1 && kept < list.size())
          .forEach(
              kept ->
                  steps.add(
                      () ->
                          list.without(kept, list.size(), list.ways().get(0))
                              .map(
                                  value ->
                                      roles.isFreeNumber(value)
                                          ? value.with(greatest.getOrDefault(value.variable(), 0L))
                                          : value)));
    }
  }

  /** Adds a step that halves every list at once, for counts that depend on each other. */
  private void addTogether(List<Dimension> dimensions, List<Supplier<Node>> steps) {
    steps.add(
        () -> {
          Node smaller = input;
          for (int i = dimensions.size() - 1; i >= 0; i--) {
            List<Dimension> now = Dimension.allIn(roles, smaller);
            if (i < now.size() && now.get(i).countsItems()) {
              smaller =
                  now.get(i)
                      .without(
                          (now.get(i).size() + 1) / 2,
                          now.get(i).size(),
                          Dimension.References.MOVED);
            }
          }
          return smaller;
        });
  }

  /** Adds steps that keep the order of the values: for all columns at once, and then for each. */
  private void addColumnSteps(List<Node> tokens, List<Supplier<Node>> steps) {
    Set<Variable> numeric =
        tokens.stream()
            .filter(roles::isFreeNumber)
            .map(Node::variable)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    List<Set<Variable>> choices = new ArrayList<>(List.of(numeric));
    numeric.stream()
        .limit(numeric.size() > 1 ? MOST_DIMENSIONS : 0)
        .forEach(column -> choices.add(Set.of(column)));
    for (Set<Variable> columns : choices) {
      Predicate<Node> chosen = token -> columns.contains(token.variable());
      Function<LongUnaryOperator, Node> changed =
          change ->
              input.map(
                  token ->
                      chosen.test(token) ? token.with(change.applyAsLong(token.number())) : token);
      Supplier<long[]> sorted =
          () ->
              tokens.stream().filter(chosen).mapToLong(Node::number).distinct().sorted().toArray();
      for (int first = 0; first <= 1; first++) {
        int lowest = first;
        steps.add(
            () -> {
              long[] values = sorted.get();
              return changed.apply(value -> lowest + Arrays.binarySearch(values, value));
            });
        steps.add(
            () -> {
              long[] values = sorted.get();
              return changed.apply(value -> lowest + value - values[0]);
            });
      }
      for (long divisor : new long[] {1000, 10, 2}) {
        steps.add(
            () -> changed.apply(value -> (value + Long.signum(value) * (divisor - 1)) / divisor));
      }
      steps.add(() -> changed.apply(value -> value - 1));
    }
  }

  private void addTokenSteps(List<Node> tokens, int place, List<Supplier<Node>> steps) {
    Node token = tokens.get(place);
    long value = token.number();
    if (roles.isFreeNumber(token)) {
      long unit = token.variable().unit();
      boolean hasTwins =
          tokens.stream().filter(each -> roles.isFreeNumber(each) && each.number() == value).count()
              > 1;
      LongStream.of(
              0,
              unit,
              2 * unit,
              value / unit * unit,
              Math.abs(value),
              value / 1000,
              value / 10,
              value / 2,
              value - value / 4,
              value - value / 16,
              value - value / 256,
              value - Long.signum(value))
          .distinct()
          .filter(other -> other != value)
          .forEach(
              other -> {
                steps.add(() -> input.changed(place, old -> old.with(other)));
                if (hasTwins) {
                  steps.add(
                      () ->
                          input.map(
                              each ->
                                  roles.isFreeNumber(each) && each.number() == value
                                      ? each.with(other)
                                      : each));
                }
              });
    } else if (token.variable().kind() == Variable.Kind.CHOICE) {
      LongStream.range(0, token.field().choices().size())
          .forEach(other -> steps.add(() -> input.changed(place, old -> old.with(other))));
    } else if (token.word().length() <= MOST_PIECES) {
      String word = token.word();
      word.chars()
          .distinct()
          .sorted()
          .limit(2)
          .forEach(
              plainer ->
                  IntStream.range(0, word.length())
                      .filter(i -> word.charAt(i) > plainer)
                      .forEach(
                          i ->
                              steps.add(
                                  () ->
                                      input.changed(
                                          place,
                                          old ->
                                              old.with(
                                                  word.substring(0, i)
                                                      + (char) plainer
                                                      + word.substring(i + 1))))));
    }
  }
}

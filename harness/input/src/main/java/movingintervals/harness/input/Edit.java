package movingintervals.harness.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.LongSupplier;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Changes a valid input a little. The result often still meets constraints that a new random input
 * would rarely meet.
 */
record Edit(Grammar grammar, Choices choices, Scale scale, Numbers numbers, Letters letters) {
  private static final int MOST_SMALL_ITEMS = 12;
  private static final int MOST_ITEMS = 300;

  private enum Kind {
    REDRAW,
    NUDGE,
    COPY,
    SWAP,
    DISTANCE,
    REDRAW_COLUMN,
    SCALE,
    SHIFT,
    COPY_LINE,
    DROP,
    ADD,
    REORDER
  }

  private static final double[] WHEN_SMALL = {4, 4, 2, 1.5, 0, 1.5, 0.3, 0.3, 1.5, 2, 3, 1};
  private static final double[] WHEN_EXTREME = {4, 1, 1, 0.5, 3, 2, 3, 2, 0.5, 1, 1, 0.3};
  private static final double[] WHEN_LONG = {1, 1, 1, 1, 0.3, 2, 0.5, 0.5, 0.5, 0.5, 6, 1};

  Node of(Node input) {
    Node edited = input;
    for (int step = choices.pick("edits", 4, 2, 1, 1); step >= 0; step--) {
      Kind kind =
          Kind.values()[
              choices.pick(
                  "edit " + step,
                  scale == Scale.SMALL
                      ? WHEN_SMALL
                      : scale == Scale.EXTREME ? WHEN_EXTREME : WHEN_LONG)];
      edited =
          kind == Kind.COPY_LINE
              ? withALineCopied(edited)
              : kind.compareTo(Kind.DROP) >= 0 ? resized(edited, kind) : revalued(edited, kind);
    }
    return edited;
  }

  /**
   * Copies one line over another, or swaps two lines. This can also duplicate texts that contain
   * spaces.
   */
  private Node withALineCopied(Node input) {
    String[][] lines = Parser.split(input.render());
    if (lines.length < 2) {
      return revalued(input, Kind.COPY);
    }
    int from = choices.random.nextInt(lines.length);
    int to = choices.random.nextInt(lines.length);
    ArrayUtils.swap(lines, from, to);
    lines[from] = choices.oneIn(3) ? lines[from] : lines[to];
    return Parser.parse(grammar.shape(), lines).orElse(input);
  }

  private Node resized(Node input, Kind kind) {
    List<Dimension> all =
        Dimension.allIn(grammar, input).stream()
            .filter(one -> one.countsItems() && one.size() > 0)
            .toList();
    if (all.isEmpty()) {
      return revalued(input, Kind.REDRAW);
    }
    Dimension dimension = choices.any(all);
    int size = dimension.size();
    int from = choices.random.nextInt(size);
    int to = choices.oneIn(3) ? (int) choices.between(from + 1L, size) : from + 1;
    if (kind == Kind.DROP || size > (scale == Scale.MEDIUM ? MOST_ITEMS : MOST_SMALL_ITEMS)) {
      return dimension.without(from, to, choices.any(dimension.ways()));
    }
    int[] order = IntStream.range(0, size).toArray();
    if (kind == Kind.REORDER) {
      ArrayUtils.reverse(order, choices.oneIn(2) ? 0 : from, size);
      return dimension.keeping(order, choices.any(dimension.ways()));
    }
    int[] copies =
        IntStream.range(0, scale == Scale.MEDIUM ? (int) choices.between(1, 8) : 1)
            .flatMap(copy -> IntStream.range(from, to))
            .toArray();
    Node longer =
        dimension.keeping(
            ArrayUtils.insert(choices.oneIn(2) ? to : size, order, copies),
            Dimension.References.UNTOUCHED);
    return choices.flip("vary the copy", 0.7) ? withCopiesVaried(input, longer) : longer;
  }

  /** Changes some of the tokens that were just inserted, because an exact copy is often invalid. */
  private Node withCopiesVaried(Node before, Node after) {
    List<Node> old = before.tokens();
    List<Node> tokens = after.tokens();
    int first = 0;
    while (first < old.size()
        && (grammar.isCount(old.get(first).column())
            || old.get(first).text().equals(tokens.get(first).text()))) {
      first++;
    }
    Kind kind = choices.pick("how to vary", List.of(Kind.NUDGE, Kind.REDRAW));
    int start = first;
    return changed(
        after,
        kind,
        place -> place >= start && place < start + tokens.size() - old.size() && !choices.oneIn(3));
  }

  private Node revalued(Node input, Kind kind) {
    List<Node> tokens = input.tokens();
    List<Integer> places =
        IntStream.range(0, tokens.size()).filter(i -> isFree(tokens.get(i))).boxed().toList();
    if (places.isEmpty()) {
      return input;
    }
    // Half of the time, pick among columns and not among tokens. Otherwise a single parameter would
    // rarely change.
    String column =
        choices.oneIn(2)
            ? tokens.get(choices.any(places)).column()
            : choices.any(places.stream().map(i -> tokens.get(i).column()).distinct().toList());
    List<Integer> sameColumn =
        places.stream().filter(i -> tokens.get(i).column().equals(column)).toList();
    int place = choices.any(sameColumn);
    int other = choices.any(sameColumn.size() > 1 && !choices.oneIn(4) ? sameColumn : places);
    Node model = tokens.get(other);
    return switch (kind) {
      case COPY -> input.with(Map.of(place, model.text()));
      case SWAP ->
          place == other
              ? input
              : input.with(Map.of(place, model.text(), other, tokens.get(place).text()));
      case DISTANCE ->
          model.number() == Node.NO_NUMBER || !grammar.column(column).isWhole()
              ? input
              : input.with(
                  Map.of(
                      place,
                      Long.toString(
                          numbers.apartFrom(
                              model.number(),
                              numbers.rangeOf(column, latestBefore(tokens, place))))));
      case REDRAW_COLUMN -> changed(input, Kind.REDRAW, i -> tokens.get(i).column().equals(column));
      case SCALE, SHIFT ->
          moved(
              input,
              kind,
              choices.flip("move all", 0.6)
                  ? name ->
                      grammar.column(name).caps.stream()
                          .noneMatch(cap -> grammar.isCount(cap.column()))
                  : column::equals);
      default -> changed(input, kind, i -> i == place);
    };
  }

  static Map<String, Node> latestBefore(List<Node> tokens, int place) {
    Map<String, Node> latest = new HashMap<>();
    tokens.subList(0, place).forEach(token -> latest.put(token.column(), token));
    return latest;
  }

  private Node changed(Node input, Kind kind, IntPredicate chosen) {
    Map<String, Node> latest = new HashMap<>();
    Map<String, LongSupplier> suppliers = new HashMap<>();
    int[] place = {0};
    return input.map(
        token -> {
          Node result = token;
          Column column = grammar.column(token.column());
          if (chosen.test(place[0]++) && isFree(token)) {
            if (!column.isNumeric() || column.valueOf(token.text()) == Node.NO_NUMBER) {
              result =
                  token.with(
                      column.seen.isEmpty()
                              || grammar.lengthOf(token.column()).isPresent()
                              || !choices.oneIn(4)
                          ? letters.edited(token.column(), token.text())
                          : choices.any(column.seen));
            } else {
              Numbers.Range range = numbers.rangeOf(token.column(), latest);
              long nudged =
                  column.valueOf(token.text())
                      + choices.any(List.of(-1, 1, -1, 1, -2, 2, -5, 5))
                          * (choices.oneIn(2) ? column.unit() : 1);
              result =
                  token.with(
                      column.spell(
                          kind == Kind.NUDGE
                              ? nudged
                              : suppliers
                                  .computeIfAbsent(
                                      token.column() + range,
                                      any -> numbers.supplierOf(token.column(), range))
                                  .getAsLong()));
            }
          }
          latest.put(token.column(), result);
          return result;
        });
  }

  /**
   * Scales or shifts many values together, often up to their bound. Their relative positions stay
   * the same.
   */
  private Node moved(Node input, Kind kind, Predicate<String> columns) {
    Predicate<Node> moves =
        token ->
            isFree(token)
                && columns.test(token.column())
                && grammar.column(token.column()).isWhole()
                && token.number() != Node.NO_NUMBER;
    long largest =
        input.tokens().stream()
            .filter(moves)
            .mapToLong(token -> Math.abs(token.number()))
            .max()
            .orElse(0);
    long top =
        input.tokens().stream()
            .filter(moves)
            .mapToLong(token -> grammar.column(token.column()).most())
            .max()
            .orElse(0);
    long furthest = Math.max(1, kind == Kind.SCALE ? top / Math.max(1, largest) : top - largest);
    long amount =
        scale == Scale.SMALL
            ? choices.between(1, 3)
            : choices.oneIn(2) ? furthest : Long.highestOneBit(furthest) >> choices.between(0, 12);
    boolean down = scale == Scale.SMALL && choices.oneIn(2);
    return input.map(
        token -> {
          if (!moves.test(token) || amount == 0) {
            return token;
          }
          long value = token.number();
          return token.with(
              kind == Kind.SHIFT
                  ? value + (down ? -amount : amount)
                  : down ? (value + amount) / (amount + 1) : value * amount);
        });
  }

  private boolean isFree(Node token) {
    return !grammar.isCount(token.column());
  }
}

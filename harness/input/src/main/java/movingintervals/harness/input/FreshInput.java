package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;

/** Makes one new random input from a grammar. */
final class FreshInput {
  private static final List<Integer> SMALL_SIZES = List.of(2, 3, 4, 5, 6, 8, 10);
  private static final List<Integer> MEDIUM_SIZES =
      List.of(12, 15, 20, 30, 50, 100, 200, 500, 1000);
  private static final int MOST_TOKENS = 1_200_000;
  private static final int MOST_MEDIUM_TOKENS = 6000;
  private static final int TRIES_FOR_A_NEW_ROW = 30;
  private static final int LARGEST_INDEX = 1_000_000;

  private final Grammar grammar;
  private final Choices choices;
  private final Scale scale;
  private final Numbers numbers;
  private final Letters letters;
  private final List<Integer> sizes;
  private final Map<String, Node> latest = new HashMap<>();
  private final Map<String, LongSupplier> suppliers = new HashMap<>();
  private long room;

  /** The full sizes are the list sizes to choose from at {@link Scale#FULL}. */
  FreshInput(
      Grammar grammar,
      Choices choices,
      Scale scale,
      Numbers numbers,
      Letters letters,
      List<Integer> fullSizes) {
    this.grammar = grammar;
    this.choices = choices;
    this.scale = scale;
    this.numbers = numbers;
    this.letters = letters;
    sizes = scale == Scale.FULL ? fullSizes : scale == Scale.MEDIUM ? MEDIUM_SIZES : SMALL_SIZES;
    room = scale == Scale.FULL ? MOST_TOKENS : MOST_MEDIUM_TOKENS;
  }

  /** Makes the input. The result is empty if the drawn sizes give too many tokens. */
  Optional<Node> make() {
    return Optional.of(make(grammar.shape())).filter(any -> room >= 0);
  }

  private Node make(Shape shape) {
    if (shape instanceof Shape.Field field) {
      Node token = Node.token(field, single(field.column()));
      latest.put(field.column(), token);
      return token;
    }
    if (shape instanceof Shape.Repeat repeat) {
      Shape.Count count = repeat.count();
      long size =
          count.column().isEmpty()
              ? sizeOf(repeat.item().toString())
              : count.of(Math.max(0, Column.valueOf(count.column(), latest)));
      return Node.of(repeat, items(repeat.item(), (int) Math.max(0, Math.min(size, MOST_TOKENS))));
    }
    List<Node> parts = new ArrayList<>();
    if (shape instanceof Shape.Group group) {
      group.parts().forEach(part -> parts.add(make(part)));
      return Node.of(group, parts);
    }
    room--;
    Node model = choices.any(grammar.linesOf(shape));
    for (Node token : model.children()) {
      parts.add(Parser.isTag(token) ? token : make(token.shape()));
    }
    return Node.of(shape, parts);
  }

  private String single(String name) {
    Column column = grammar.column(name);
    room--;
    if (grammar.isCount(name)) {
      long size = sizeOf(name);
      boolean capped = !column.caps.isEmpty() && choices.flip("capped " + name, 0.4);
      return Long.toString(
          capped
              ? Math.max(
                  0,
                  Math.min(size, column.limitOf(column.caps.get(column.caps.size() - 1), latest)))
              : size);
    }
    if (!column.isNumeric()) {
      return words(name, 1).get(0);
    }
    Numbers.Range range = numbers.rangeOf(name, latest);
    if (!grammar.indicesBelow(name).isEmpty()
        && choices.flip("is a size " + name, scale == Scale.EXTREME ? 0.3 : 0.7)) {
      return Long.toString(range.clamp(sizeOf(name)));
    }
    boolean isFirst = !latest.containsKey(name) && !name.contains("/");
    LongSupplier usual =
        () ->
            suppliers
                .computeIfAbsent(name + range, any -> numbers.supplierOf(name, range))
                .getAsLong();
    return column.spell(isFirst ? numbers.parameter(name, range, usual) : usual.getAsLong());
  }

  /** Draws a size. Some lists stay short even in a long input, because nested sizes multiply. */
  private int sizeOf(String name) {
    boolean isLong = scale == Scale.MEDIUM || scale == Scale.FULL;
    if (isLong && choices.flip("short " + name, 0.25)) {
      return (int) choices.between(1, choices.any(SMALL_SIZES));
    }
    int most =
        choices.pick(scale + (choices.flip("same sizes", 0.5) ? " size" : " size " + name), sizes);
    if (scale == Scale.FULL || choices.flip("top " + name, 0.3)) {
      return most;
    }
    Column column = grammar.column(name);
    long usual =
        column.isWhole() && choices.flip("no fewer " + name, 0.15)
            ? Math.min(column.least(), MEDIUM_SIZES.get(4))
            : 1;
    return (int)
        choices.between(isLong ? most / 2 : choices.flip("none " + name, 0.05) ? 0 : usual, most);
  }

  private List<String> words(String name, int count) {
    room -=
        count
            * (grammar
                    .lengthOf(name)
                    .map(length -> Math.max(0, Column.valueOf(length, latest)))
                    .orElse(0L)
                / 4);
    if (room < 0) {
      return Collections.nCopies(count, "");
    }
    List<String> words =
        letters.draw(
            name,
            count,
            latest,
            () -> (int) Math.max(1, Math.min(sizeOf("length " + name), 4 * room / count)));
    // Count these words too. Otherwise each of many lists could use all the remaining space.
    room -=
        grammar.lengthOf(name).isPresent() ? 0 : words.stream().mapToLong(String::length).sum() / 5;
    return words;
  }

  /**
   * Makes the items of a list. Plain tokens or rows are made column by column, so that {@link
   * Arrangement} can arrange them.
   */
  private List<Node> items(Shape item, int size) {
    List<Shape> parts =
        item instanceof Shape.Group group && group.isLine() ? group.parts() : List.of(item);
    List<Node> items = new ArrayList<>();
    if (!parts.stream()
        .allMatch(part -> part instanceof Shape.Field field && !grammar.isCount(field.column()))) {
      while (items.size() < size && room-- >= 0) {
        items.add(make(item));
      }
      return items;
    }
    room -= (long) size * parts.size();
    List<IntFunction<String>> columns =
        room < 0
            ? List.of()
            : table(parts.stream().map(part -> ((Shape.Field) part).column()).toList(), size);
    // If the rows hold only numbers, Arrangement makes them distinct.
    boolean differ =
        parts.stream().anyMatch(part -> !grammar.column(((Shape.Field) part).column()).isNumeric())
            && choices.flip("distinct " + item, 0.4);
    Set<List<Node>> used = new HashSet<>();
    for (int row = 0; row < size && room >= 0; row++) {
      int own = row;
      List<Node> tokens = rowOf(parts, columns, () -> own);
      for (int tries = 0; differ && !used.add(tokens) && tries < TRIES_FOR_A_NEW_ROW; tries++) {
        tokens = rowOf(parts, columns, () -> choices.random.nextInt(size));
        room--;
      }
      items.add(item instanceof Shape.Field ? tokens.get(0) : Node.of(item, tokens));
    }
    return items;
  }

  /** Makes a row. For each column, the supplier gives the row from which the token is taken. */
  private static List<Node> rowOf(
      List<Shape> parts, List<IntFunction<String>> columns, IntSupplier rows) {
    List<Node> tokens = new ArrayList<>(parts.size());
    for (int i = 0; i < parts.size(); i++) {
      tokens.add(Node.token((Shape.Field) parts.get(i), columns.get(i).apply(rows.getAsInt())));
    }
    return tokens;
  }

  private List<IntFunction<String>> table(List<String> names, int size) {
    List<IntFunction<String>> columns = new ArrayList<>();
    List<Arrangement.Values> numeric = new ArrayList<>();
    names.forEach(latest::remove);
    for (String name : names) {
      Column column = grammar.column(name);
      if (!column.isNumeric()) {
        columns.add(words(name, size)::get);
        continue;
      }
      Numbers.Range range = numbers.rangeOf(name, latest);
      LongSupplier more = numbers.supplierOf(name, range);
      long[] values = LongStream.generate(more).limit(size).toArray();
      boolean isIndex =
          column.isWhole()
              && range.least() >= 0
              && range.most() <= LARGEST_INDEX
              && column.caps.stream().anyMatch(cap -> !names.contains(cap.column()));
      numeric.add(new Arrangement.Values(name, values, range, more, isIndex));
      columns.add(row -> column.spell(values[row]));
    }
    new Arrangement(choices, String.join(" ", names)).arrange(numeric);
    return columns;
  }
}

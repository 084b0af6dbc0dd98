package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds the shapes that fit one input, the simplest first, by a best-first search. A shape is built
 * line by line. Its cost rises with each separate field, and with each list whose length no count
 * explains.
 */
final class ShapeSearch {
  private static final int MOST_SHAPES = 150;
  private static final int LEAST_STEPS = 40;
  private static final int MOST_STEPS = 4000;
  private static final int MOST_LINES_READ = 2_000_000;
  private static final int MOST_PARTS = 12;
  private static final int MOST_FIELDS = 12;
  private static final int TAGGED_COST = 5;
  private static final int MIXED_COST = 4;
  private static final int OPEN_COST = 5;

  /** The ways in which the number of items may depend on a count, as factor and offset. */
  private static final int[][] RELATIONS = {{1, 0}, {1, -1}, {1, 1}, {2, 0}};

  /** A shape with its cost. */
  record Guess(Shape shape, int cost) {}

  /** A repetition: the parts from this one on are repeated for the rest of the input. */
  private record Loop(int firstPart, Shape.Count count) {}

  private record State(
      int line,
      List<Shape> parts,
      Map<String, Long> values,
      Optional<Loop> loop,
      int cost,
      int order) {}

  private final String[][] lines;
  private final Queue<State> open =
      new PriorityQueue<>(Comparator.comparingInt(State::cost).thenComparingInt(State::order));
  private final List<Guess> found = new ArrayList<>();
  private int made;

  private ShapeSearch(String[][] lines) {
    this.lines = lines;
  }

  static List<Guess> about(String[][] lines) {
    ShapeSearch search = new ShapeSearch(lines);
    search.open.add(new State(0, List.of(), Map.of(), Optional.empty(), 0, 0));
    int most =
        Math.min(
            MOST_STEPS,
            MOST_LINES_READ / (1 + Stream.of(lines).mapToInt(line -> 1 + line.length / 8).sum())
                + LEAST_STEPS);
    for (int step = 0;
        step < most && !search.open.isEmpty() && search.found.size() < MOST_SHAPES;
        step++) {
      search.extend(search.open.remove());
    }
    return search.found;
  }

  /** Returns a shape that fits any input. */
  static Shape anything() {
    return new Shape.Repeat(Shape.Count.REST, list("any"));
  }

  private void extend(State state) {
    state
        .loop()
        .filter(loop -> loop.firstPart() < state.parts().size())
        .ifPresent(loop -> close(state, loop));
    int left = lines.length - state.line();
    if (left == 0 && state.loop().isEmpty()) {
      found.add(new Guess(new Shape.Group(state.parts(), false), state.cost()));
    }
    if (left == 0 || state.parts().size() == MOST_PARTS) {
      return;
    }
    for (Guess shape : lineShapes(state, 1, false)) {
      push(state, shape.shape(), 1, shape.cost());
    }
    for (Shape.Count count : countsOf(state)) {
      long size = count.of(Objects.requireNonNull(state.values().get(count.column())));
      if (size >= 1 && size <= left) {
        // A single item is weak evidence for a list, so it costs more.
        lineShapes(state, (int) size, true)
            .forEach(
                item ->
                    push(
                        state,
                        new Shape.Repeat(count, item.shape()),
                        (int) size,
                        item.cost() + costOf(count) + (size == 1 ? 2 : 0)));
        if (state.loop().isEmpty()
            && state.parts().size() <= 2
            && costOf(count) == 0
            && 2 * size <= left) {
          openLoop(state, count, size == 1 ? 1 : 0);
        }
      }
    }
    if (state.loop().isEmpty() && left > 1) {
      lineShapes(state, left, true)
          .forEach(
              item ->
                  push(
                      state,
                      new Shape.Repeat(Shape.Count.REST, item.shape()),
                      left,
                      item.cost() + OPEN_COST));
      if (state.parts().isEmpty()) {
        openLoop(state, Shape.Count.REST, OPEN_COST);
        openLoop(state, new Shape.Count("", 1, -1), OPEN_COST);
      }
    }
  }

  private void openLoop(State state, Shape.Count count, int cost) {
    open.add(
        new State(
            state.line(),
            state.parts(),
            state.values(),
            Optional.of(new Loop(state.parts().size(), count)),
            state.cost() + cost,
            ++made));
  }

  private void close(State state, Loop loop) {
    List<Shape> parts = new ArrayList<>(state.parts().subList(0, loop.firstPart()));
    List<Shape> body = state.parts().subList(loop.firstPart(), state.parts().size());
    parts.add(new Shape.Repeat(loop.count(), new Shape.Group(body, false)));
    if (loop.count().offset() < 0) {
      parts.add(new Shape.Tagged("end"));
    }
    Shape whole = new Shape.Group(parts, false);
    boolean isPlainList = body.size() == 1 && loop.count().offset() == 0;
    if (!isPlainList && Parser.parse(whole, lines).isPresent()) {
      found.add(new Guess(whole, state.cost()));
    }
  }

  private void push(State state, Shape part, int length, int cost) {
    Map<String, Long> values = new LinkedHashMap<>(state.values());
    if (part instanceof Shape.Group line) {
      for (int i = 0;
          i < line.parts().size() && line.parts().get(i) instanceof Shape.Field field;
          i++) {
        long value = Node.numberIn(lines[state.line()][i]);
        if (value >= 0 && value <= Integer.MAX_VALUE) {
          values.put(field.column(), value);
        }
      }
    }
    List<Shape> parts = Stream.concat(state.parts().stream(), Stream.of(part)).toList();
    open.add(
        new State(
            state.line() + length, parts, values, state.loop(), state.cost() + cost + 1, ++made));
  }

  /** Returns the shapes that fit all of the next {@code count} lines. */
  private List<Guess> lineShapes(State state, int count, boolean repeated) {
    List<String[]> rows = Arrays.asList(lines).subList(state.line(), state.line() + count);
    String name = Integer.toString(state.parts().size());
    int width = rows.get(0).length;
    // A list seldom has both words and numbers.
    int mixed =
        Stream.of(rows.get(0)).map(token -> token.matches("-?[\\d.]+")).distinct().count() > 1
            ? MIXED_COST
            : 0;
    List<Guess> shapes = new ArrayList<>();
    if (rows.stream().allMatch(row -> row.length == width)) {
      if (width <= MOST_FIELDS) {
        shapes.add(new Guess(new Shape.Group(fields(name, width), true), width));
      }
      for (Shape.Count counted : countsOf(state)) {
        if (counted.of(Objects.requireNonNull(state.values().get(counted.column()))) == width) {
          shapes.add(
              new Guess(run(name, 0, counted), 1 + costOf(counted) + (width <= 2 ? 2 : 0) + mixed));
        }
      }
    } else {
      shapes.add(new Guess(new Shape.Tagged(name), TAGGED_COST));
    }
    for (int before = 1; before <= 3; before++) {
      for (int counter = 0; counter < before; counter++) {
        for (int factor = 1; factor <= 2; factor++) {
          if (countsItself(rows, before, counter, factor)) {
            shapes.add(
                new Guess(
                    run(name, before, new Shape.Count(name + "." + counter, factor, 0)),
                    2 * before + factor));
          }
        }
      }
    }
    if (!repeated || shapes.isEmpty() || shapes.get(0).shape() instanceof Shape.Tagged) {
      shapes.add(new Guess(list(name), OPEN_COST + (repeated ? 2 : 1) + mixed));
    }
    return shapes;
  }

  private static boolean countsItself(List<String[]> rows, int before, int counter, int factor) {
    return rows.stream().anyMatch(row -> row.length > before)
        && rows.stream()
            .allMatch(
                row ->
                    row.length >= before
                        && (row.length - before) % factor == 0
                        && Node.numberIn(row[counter]) == (row.length - before) / factor);
  }

  private static List<Shape.Count> countsOf(State state) {
    return state.values().keySet().stream()
        .flatMap(
            column ->
                Stream.of(RELATIONS)
                    .map(relation -> new Shape.Count(column, relation[0], relation[1])))
        .toList();
  }

  private static int costOf(Shape.Count count) {
    return count.offset() < 0 ? 1 : count.offset() > 0 || count.factor() > 1 ? 3 : 0;
  }

  private static List<Shape> fields(String name, int count) {
    return IntStream.range(0, count).<Shape>mapToObj(i -> new Shape.Field(name + "." + i)).toList();
  }

  /** Returns the shape of a line with some fields and then a list. */
  private static Shape run(String name, int before, Shape.Count count) {
    List<Shape> parts = new ArrayList<>(fields(name, before));
    parts.add(new Shape.Repeat(count, new Shape.Field(name + ".*")));
    return new Shape.Group(parts, true);
  }

  private static Shape list(String name) {
    return run(name, 0, Shape.Count.REST);
  }
}

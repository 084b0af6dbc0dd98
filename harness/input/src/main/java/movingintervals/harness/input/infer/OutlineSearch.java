package movingintervals.harness.input.infer;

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
import org.apache.commons.lang3.ArrayUtils;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/**
 * Finds the outlines that fit one input, the simplest first, by a best-first search. An outline is
 * built line by line. Its cost rises with each separate field, and with each list whose length no
 * count explains.
 */
final class OutlineSearch {
  private static final int MOST_OUTLINES = 150;
  private static final int LEAST_STEPS = 40;
  private static final int MOST_STEPS = 4000;
  private static final int MOST_LINES_READ = 2_000_000;
  private static final int MOST_PARTS = 12;
  private static final int MOST_FIELDS = 12;
  private static final int TAGGED_COST = 5;
  private static final int USUAL_KINDS = 3;
  private static final int MIXED_COST = 4;
  private static final int OPEN_COST = 5;
  private static final int PHRASE_COST = 2;
  private static final int NARROW_ROW = 4;
  private static final int FIXED_LIST_COST = 6;

  /** The ways in which the number of items may depend on a count, as factor and offset. */
  private static final int[][] RELATIONS = {
    {1, 0}, {1, -1}, {1, 1}, {2, 0}, {2, -1}, {3, 0}, {3, -1}, {4, 0}, {4, -1}
  };

  /** An outline with its cost. */
  record Guess(Outline outline, int cost) {}

  /** A repetition: the parts from this one on are repeated for the rest of the input. */
  private record Loop(int firstPart, Outline.Count count) {}

  private record State(
      int line,
      List<Outline> parts,
      Map<String, Long> values,
      Optional<Loop> loop,
      int cost,
      int order) {}

  private final String input;
  private final String[][] lines;
  private final Queue<State> open =
      new PriorityQueue<>(Comparator.comparingInt(State::cost).thenComparingInt(State::order));
  private final List<Guess> found = new ArrayList<>();
  private int made;

  private OutlineSearch(String input) {
    this.input = input;
    lines =
        input
            .lines()
            .map(text -> StringUtils.splitPreserveAllTokens(text, ' '))
            .toArray(String[][]::new);
  }

  static List<Guess> about(String input) {
    OutlineSearch search = new OutlineSearch(input);
    search.open.add(new State(0, List.of(), Map.of(), Optional.empty(), 0, 0));
    int most =
        Math.min(
            MOST_STEPS,
            MOST_LINES_READ
                    / (1 + Stream.of(search.lines).mapToInt(line -> 1 + line.length / 8).sum())
                + LEAST_STEPS);
    for (int step = 0;
        step < most && !search.open.isEmpty() && search.found.size() < MOST_OUTLINES;
        step++) {
      search.extend(search.open.remove());
    }
    return search.found;
  }

  /** Returns outlines that fit nearly any input: lines of tokens, and lines of text. */
  static List<Outline> anything() {
    return Stream.of(list("any"), new Outline.Text("any"))
        .<Outline>map(
            line -> new Outline.Group(List.of(new Outline.Repeat(Outline.Count.REST, line)), false))
        .toList();
  }

  private void extend(State state) {
    state
        .loop()
        .filter(loop -> loop.firstPart() < state.parts().size())
        .ifPresent(loop -> close(state, loop));
    int left = lines.length - state.line();
    if (left == 0 && state.loop().isEmpty()) {
      found.add(new Guess(new Outline.Group(state.parts(), false), state.cost()));
    }
    if (left == 0 || state.parts().size() == MOST_PARTS) {
      return;
    }
    for (Guess outline : lineOutlines(state, 1, false)) {
      push(state, outline.outline(), 1, outline.cost());
    }
    for (Outline.Count count : countsOf(state)) {
      long size = count.of(Objects.requireNonNull(state.values().get(count.column())));
      if (size >= 1 && size <= left) {
        // A single item is weak evidence for a list, so it costs more.
        lineOutlines(state, (int) size, true)
            .forEach(
                item ->
                    push(
                        state,
                        new Outline.Repeat(count, item.outline()),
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
      lineOutlines(state, left, true)
          .forEach(
              item ->
                  push(
                      state,
                      new Outline.Repeat(Outline.Count.REST, item.outline()),
                      left,
                      item.cost() + OPEN_COST));
      if (state.parts().isEmpty()) {
        openLoop(state, Outline.Count.REST, OPEN_COST);
        openLoop(state, new Outline.Count("", 1, -1), OPEN_COST);
      }
    }
  }

  private void openLoop(State state, Outline.Count count, int cost) {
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
    List<Outline> parts = new ArrayList<>(state.parts().subList(0, loop.firstPart()));
    List<Outline> body = state.parts().subList(loop.firstPart(), state.parts().size());
    parts.add(new Outline.Repeat(loop.count(), new Outline.Group(body, false)));
    if (loop.count().offset() < 0) {
      parts.add(new Outline.Tagged("end"));
    }
    Outline whole = new Outline.Group(parts, false);
    boolean isPlainList = body.size() == 1 && loop.count().offset() == 0;
    if (!isPlainList && new Sketch(whole).fits(input)) {
      found.add(new Guess(whole, state.cost()));
    }
  }

  private void push(State state, Outline part, int length, int cost) {
    Map<String, Long> values = new LinkedHashMap<>(state.values());
    if (part instanceof Outline.Group line) {
      for (int i = 0;
          i < line.parts().size() && line.parts().get(i) instanceof Outline.Token field;
          i++) {
        long value = NumberUtils.toLong(lines[state.line()][i], -1);
        if (value >= 0 && value <= Integer.MAX_VALUE) {
          values.put(field.column(), value);
        }
      }
    }
    List<Outline> parts = Stream.concat(state.parts().stream(), Stream.of(part)).toList();
    open.add(
        new State(
            state.line() + length, parts, values, state.loop(), state.cost() + cost + 1, ++made));
  }

  /** Returns the outlines that fit all of the next {@code count} lines. */
  private List<Guess> lineOutlines(State state, int count, boolean repeated) {
    List<String[]> rows = Arrays.asList(lines).subList(state.line(), state.line() + count);
    String name = Integer.toString(state.parts().size());
    int width = rows.get(0).length;
    if (rows.stream().anyMatch(row -> ArrayUtils.contains(row, ""))) {
      return List.of(new Guess(new Outline.Text(name), TAGGED_COST));
    }
    // A list seldom has both words and numbers.
    int mixed =
        Stream.of(rows.get(0)).map(token -> token.matches("-?[\\d.]+")).distinct().count() > 1
            ? MIXED_COST
            : 0;
    List<Guess> outlines = new ArrayList<>();
    if (rows.stream().allMatch(row -> row.length == width)) {
      if (width <= MOST_FIELDS) {
        outlines.add(new Guess(new Outline.Group(fields(name, width), true), width));
      }
      if (repeated && width > FIXED_LIST_COST) {
        outlines.add(
            new Guess(run(name, 0, new Outline.Count("", 0, width)), FIXED_LIST_COST + mixed));
      }
      for (Outline.Count counted : countsOf(state)) {
        if (counted.of(Objects.requireNonNull(state.values().get(counted.column()))) == width) {
          outlines.add(
              new Guess(
                  run(name, 0, counted),
                  countedRowCost(width, repeated) + costOf(counted) + mixed));
        }
      }
    } else {
      long kinds =
          rows.stream()
              .map(row -> row.length + (row.length > 0 && row[0].length() == 1 ? row[0] : ""))
              .distinct()
              .count();
      outlines.add(
          new Guess(
              new Outline.Tagged(name), TAGGED_COST + (int) Math.max(0, kinds - USUAL_KINDS) * 2));
      triangle(state, rows)
          .forEach(length -> outlines.add(new Guess(run(name, 0, length), 3 + mixed)));
    }
    for (int before = 1; before <= 3; before++) {
      for (int counter = 0; counter < before; counter++) {
        for (int factor = 1; factor <= 2; factor++) {
          if (countsItself(rows, before, counter, factor)) {
            outlines.add(
                new Guess(
                    run(name, before, new Outline.Count(name + "." + counter, factor, 0)),
                    2 * before + factor));
          }
        }
      }
    }
    if (rows.stream().anyMatch(row -> row.length > 1)
        && rows.stream().flatMap(Stream::of).noneMatch(token -> token.matches("-?[\\d.]+"))) {
      outlines.add(
          new Guess(new Outline.Text(name), arePhrases(rows) ? PHRASE_COST : OPEN_COST + 2));
    }
    if (!repeated || outlines.isEmpty() || outlines.get(0).outline() instanceof Outline.Tagged) {
      outlines.add(new Guess(list(name), OPEN_COST + (repeated ? 2 : 1) + mixed));
    }
    return outlines;
  }

  /** The lengths that fit rows of which each is one item longer, or shorter, than the last. */
  private static Stream<Outline.Count> triangle(State state, List<String[]> rows) {
    int step = rows.get(1).length - rows.get(0).length;
    int before = rows.get(0).length - step;
    if (Math.abs(step) != 1
        || rows.size() < 3
        || !IntStream.range(0, rows.size())
            .allMatch(i -> rows.get(i).length == before + step * (i + 1))) {
      return Stream.empty();
    }
    return step > 0
        ? Stream.of(new Outline.Count("", 0, before, step)).filter(any -> before <= 0)
        : countsOf(state).stream()
            .filter(
                one ->
                    one.factor() == 1
                        && one.of(Objects.requireNonNull(state.values().get(one.column())))
                            == before)
            .map(one -> new Outline.Count(one.column(), 1, one.offset(), step));
  }

  /**
   * A narrow row often has the width of a count by chance. It is then no cheaper than its fields,
   * and the validator decides.
   */
  private static int countedRowCost(int width, boolean repeated) {
    return width <= 2 ? 3 : repeated && width <= NARROW_ROW ? width : 1;
  }

  /** Whether lines of words look like names or titles. Queries would repeat their first words. */
  private static boolean arePhrases(List<String[]> rows) {
    return rows.stream().map(row -> row.length).distinct().count() > 1
        && rows.stream().map(row -> ArrayUtils.get(row, 0, "")).distinct().count() == rows.size();
  }

  private static boolean countsItself(List<String[]> rows, int before, int counter, int factor) {
    return rows.stream().anyMatch(row -> row.length > before)
        && rows.stream()
            .allMatch(
                row ->
                    row.length >= before
                        && (row.length - before) % factor == 0
                        && NumberUtils.toLong(row[counter], -1) == (row.length - before) / factor);
  }

  private static List<Outline.Count> countsOf(State state) {
    return state.values().keySet().stream()
        .flatMap(
            column ->
                Stream.of(RELATIONS)
                    .map(relation -> new Outline.Count(column, relation[0], relation[1])))
        .toList();
  }

  private static int costOf(Outline.Count count) {
    return count.factor() > 2
        ? 4
        : count.offset() > 0 || count.factor() > 1 ? 3 : count.offset() < 0 ? 1 : 0;
  }

  private static List<Outline> fields(String name, int count) {
    return IntStream.range(0, count)
        .<Outline>mapToObj(i -> new Outline.Token(name + "." + i))
        .toList();
  }

  /** Returns the outline of a line with some fields and then a list. */
  private static Outline run(String name, int before, Outline.Count count) {
    List<Outline> parts = new ArrayList<>(fields(name, before));
    parts.add(new Outline.Repeat(count, new Outline.Token(name + ".*")));
    return new Outline.Group(parts, true);
  }

  private static Outline list(String name) {
    return run(name, 0, Outline.Count.REST);
  }
}

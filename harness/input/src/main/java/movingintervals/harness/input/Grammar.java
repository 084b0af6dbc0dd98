package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** A shape, together with what the matching examples show about its columns. */
final class Grammar {
  private final Shape shape;
  private final List<Node> examples;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, List<String>> earlier = new HashMap<>();
  private final Set<String> counts = new LinkedHashSet<>();
  private final Map<String, String> lengths = new HashMap<>();

  private final Map<Shape, List<Node>> taggedLines = new HashMap<>();

  Grammar(Shape shape, List<String[][]> inputs) {
    this.shape = shape;
    examples = inputs.stream().flatMap(lines -> Parser.parse(shape, lines).stream()).toList();
    survey(shape, new ArrayList<>());
    examples.forEach(
        example ->
            eachToken(
                example,
                (token, latest) ->
                    columns
                        .computeIfAbsent(token.column(), this::newColumn)
                        .see(token.text(), latest)));
    columns.forEach(
        (name, column) -> {
          column.settleType();
          // In a square grid both numbers match the width. Prefer the one that is not a count.
          column.lengths.stream()
              .min(Comparator.comparing(counts::contains))
              .ifPresent(length -> lengths.put(name, length));
        });
    counts.addAll(new TreeSet<>(lengths.values()));
    examples.forEach(this::admit);
    examples.forEach(
        example ->
            example.visit(
                node -> {
                  if (node.shape() instanceof Shape.Tagged) {
                    taggedLines.computeIfAbsent(node.shape(), any -> new ArrayList<>()).add(node);
                  }
                }));
  }

  /** Records the count columns and, for each column, the single tokens that come before it. */
  private void survey(Shape part, List<String> before) {
    if (part instanceof Shape.Field field) {
      earlier.put(field.column(), List.copyOf(before));
      before.add(field.column());
    } else if (part instanceof Shape.Tagged tagged) {
      earlier.put(tagged.name(), List.copyOf(before));
    } else if (part instanceof Shape.Group group) {
      group.parts().forEach(inner -> survey(inner, before));
    } else if (part instanceof Shape.Repeat repeat) {
      if (!repeat.count().column().isEmpty()) {
        counts.add(repeat.count().column());
      }
      survey(repeat.item(), new ArrayList<>(before));
    }
  }

  private Column newColumn(String name) {
    return new Column(earlier.getOrDefault(StringUtils.substringBefore(name, "/"), List.of()));
  }

  /** Widens the ranges of the columns to include a valid input. */
  void admit(Node input) {
    eachToken(input, (token, latest) -> column(token.column()).admit(token.text(), latest));
  }

  /** Visits each token, together with the latest earlier token of every column. */
  static void eachToken(Node input, BiConsumer<Node, Map<String, Node>> visitor) {
    Map<String, Node> latest = new HashMap<>();
    input.visit(
        node -> {
          if (node.isToken()) {
            visitor.accept(node, latest);
            latest.put(node.column(), node);
          }
        });
  }

  Shape shape() {
    return shape;
  }

  List<Node> examples() {
    return examples;
  }

  /** Returns the lines of the examples that have this tagged shape. */
  List<Node> linesOf(Shape tagged) {
    return taggedLines.getOrDefault(tagged, List.of(Node.of(tagged, List.of())));
  }

  Map<String, Column> columns() {
    return columns;
  }

  /** Returns a column. A name that is in no example gives an empty column of words. */
  Column column(String name) {
    Column known = columns.get(name);
    return known != null ? known : new Column(List.of());
  }

  /** Whether a column gives a number of items or of characters. */
  boolean isCount(String column) {
    return counts.contains(column);
  }

  /** The column that gives the length of each token in this one. */
  Optional<String> lengthOf(String column) {
    return Optional.ofNullable(lengths.get(column));
  }

  int explainedLengths() {
    return lengths.size();
  }

  /**
   * Returns the columns whose values may be indices up to this size, such as the ends of an edge.
   */
  Set<String> indicesBelow(String size) {
    return columns.entrySet().stream()
        .filter(
            entry ->
                entry.getValue().isWhole()
                    && entry.getValue().least() >= 0
                    && !isCount(entry.getKey())
                    && entry.getValue().caps.contains(new Column.Cap(size, 0)))
        .map(Map.Entry::getKey)
        .collect(Collectors.toSet());
  }
}

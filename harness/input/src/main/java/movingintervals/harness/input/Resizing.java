package movingintervals.harness.input;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One change of a dimension, applied to everything that depends on the dimension. */
final class Resizing {
  private final Dimension dimension;
  private final int[] kept;
  private final Dimension.References references;
  private final Set<String> indices;

  /** For each old item, its new index, or -1 if it is dropped. */
  private final int[] place;

  /** Like {@link #place}, but a dropped item has the index of the item that replaces it. */
  private final int[] replacement;

  private final int base;
  private boolean inScope;

  Resizing(Dimension dimension, int[] kept, Dimension.References references) {
    this.dimension = dimension;
    this.kept = kept;
    this.references = references;
    Grammar grammar = dimension.grammar();
    indices =
        references == Dimension.References.UNTOUCHED
            ? Set.of()
            : grammar.indicesBelow(dimension.name());
    base =
        indices.stream()
                    .map(grammar::column)
                    .allMatch(column -> column.caps.contains(new Column.Cap(dimension.name(), -1)))
                && indices.stream().anyMatch(name -> grammar.column(name).least() == 0)
            ? 0
            : 1;
    place = new int[dimension.size()];
    Arrays.fill(place, -1);
    for (int i = kept.length - 1; i >= 0; i--) {
      place[kept[i]] = i;
    }
    replacement = place.clone();
    for (int i = 0; i < replacement.length; i++) {
      replacement[i] = place[i] >= 0 ? place[i] : i == 0 ? 0 : replacement[i - 1];
    }
  }

  Node result() {
    if (!indices.isEmpty()) {
      visitScope(this::followTree);
    }
    inScope = false;
    return recounted(rebuild(dimension.input()));
  }

  int[] referredTo() {
    BitSet used = new BitSet();
    visitScope(
        node -> {
          if (itemOf(node) >= 0) {
            used.set(itemOf(node));
          }
        });
    return used.stream().toArray();
  }

  private void visitScope(Consumer<Node> visitor) {
    dimension
        .input()
        .visit(
            node -> {
              track(node);
              if (inScope) {
                visitor.accept(node);
              }
            });
  }

  /**
   * Updates the scope. A count applies until the next token of its column, for example until the
   * next of several test cases.
   */
  private void track(Node node) {
    if (node.isToken() && node.column().equals(dimension.name())) {
      inScope = isAnchor(node);
    }
  }

  @SuppressWarnings("ReferenceEquality") // another test case may have an equal node
  private boolean isAnchor(Node node) {
    return node == dimension.anchor();
  }

  /** The item that a token refers to, or -1. */
  private int itemOf(Node token) {
    long item =
        token.isToken() && indices.contains(token.column()) && token.number() >= 0
            ? token.number() - base
            : -1;
    return item < place.length ? (int) item : -1;
  }

  private boolean isCounted(Node node) {
    return node.shape() instanceof Shape.Repeat repeat
        && repeat.count().column().equals(dimension.name());
  }

  /**
   * Returns the ends of the edge at this index in a list of n - 1 items. The array is empty if the
   * item is not an edge.
   */
  private int[] endsOf(Node list, int index) {
    if (!isCounted(list) || ((Shape.Repeat) list.shape()).count().offset() != -1) {
      return new int[0];
    }
    int[] ends =
        list.children().get(index).tokens().stream()
            .mapToInt(this::itemOf)
            .filter(item -> item >= 0)
            .limit(2)
            .toArray();
    return ends.length == 1 ? new int[] {ends[0], index + 1} : ends;
  }

  /**
   * If the list is a tree, merges each dropped vertex into its nearest kept ancestor, so that the
   * result is still a tree.
   */
  private void followTree(Node list) {
    if (list.children().isEmpty() || endsOf(list, 0).length < 2) {
      return;
    }
    List<List<Integer>> neighbours =
        Stream.<List<Integer>>generate(ArrayList::new).limit(place.length).toList();
    for (int i = 0; i < list.children().size(); i++) {
      int[] ends = endsOf(list, i);
      if (ends.length == 2) {
        neighbours.get(ends[0]).add(ends[1]);
        neighbours.get(ends[1]).add(ends[0]);
      }
    }
    // Breadth-first search, with the first kept vertex as the root.
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>(IntStream.of(kept).limit(1).boxed().toList());
    open.forEach(reached::set);
    while (!open.isEmpty()) {
      int vertex = open.remove();
      for (int next : neighbours.get(vertex)) {
        if (!reached.get(next)) {
          reached.set(next);
          replacement[next] = place[next] >= 0 ? place[next] : replacement[vertex];
          open.add(next);
        }
      }
    }
  }

  private Node rebuild(Node node) {
    track(node);
    if (node.isToken()) {
      return inScope ? rebuildToken(node) : node;
    }
    List<Node> items = node.children();
    if (isAnchor(node) || (inScope && isCounted(node))) {
      items = chosenFrom(node);
      if (isPermutation(node)) {
        long[] sorted = items.stream().mapToLong(Node::number).sorted().toArray();
        return Node.of(
            node.shape(),
            items.stream()
                .map(item -> item.with(base + Arrays.binarySearch(sorted, item.number())))
                .toList());
      }
    } else if (inScope
        && references == Dimension.References.DROPPED
        && node.shape() instanceof Shape.Repeat) {
      items =
          items.stream()
              .filter(
                  item ->
                      item.tokens().stream()
                          .mapToInt(this::itemOf)
                          .allMatch(old -> old < 0 || place[old] >= 0))
              .toList();
    }
    List<Node> rebuilt = new ArrayList<>(items.size());
    items.forEach(item -> rebuilt.add(rebuild(item)));
    return Node.of(node.shape(), rebuilt);
  }

  private Node rebuildToken(Node token) {
    if (isAnchor(token)) {
      return token.with(kept.length);
    }
    if (token.text().length() == place.length
        && dimension
            .grammar()
            .lengthOf(token.column())
            .filter(dimension.name()::equals)
            .isPresent()) {
      StringBuilder word = new StringBuilder();
      IntStream.of(kept).forEach(i -> word.append(token.text().charAt(i)));
      return token.with(word.toString());
    }
    return itemOf(token) < 0 ? token : token.with(base + replacement[itemOf(token)]);
  }

  private boolean isPermutation(Node list) {
    return list.children().size() == place.length
        && list.children().stream().allMatch(item -> itemOf(item) >= 0)
        && list.children().stream().mapToInt(this::itemOf).distinct().count() == place.length;
  }

  private List<Node> chosenFrom(Node list) {
    List<Node> old = list.children();
    if (old.isEmpty()) {
      return old;
    }
    Shape.Count count = isAnchor(list) ? Shape.Count.REST : ((Shape.Repeat) list.shape()).count();
    boolean isEdgeList =
        endsOf(list, 0).length == 2
            && old.get(0).tokens().stream().filter(token -> itemOf(token) >= 0).count() > 1;
    if (isEdgeList) {
      return IntStream.range(0, old.size())
          .filter(
              i ->
                  IntStream.of(endsOf(list, i)).map(end -> replacement[end]).distinct().count()
                      == 2)
          .mapToObj(old::get)
          .toList();
    }
    int size = (int) Math.max(0, count.of(kept.length));
    int skipped = Math.max(0, -count.offset());
    List<Node> chosen = new ArrayList<>(size);
    for (int i = 0; i < size; i++) {
      int item = (i + skipped) / count.factor();
      int from =
          item < kept.length
              ? count.factor() * kept[item] + (i + skipped) % count.factor() - skipped
              : old.size() - (size - i);
      chosen.add(old.get(Math.max(0, Math.min(old.size() - 1, from))));
    }
    return chosen;
  }

  /** Sets each count to match the number of items that its list now has. */
  private static Node recounted(Node input) {
    Map<String, Integer> latest = new HashMap<>();
    Map<Integer, String> counts = new HashMap<>();
    int[] tokens = {0};
    input.visit(
        node -> {
          if (node.isToken()) {
            latest.put(node.column(), tokens[0]++);
          } else if (node.shape() instanceof Shape.Repeat repeat
              && latest.containsKey(repeat.count().column())) {
            counts.putIfAbsent(
                latest.get(repeat.count().column()),
                Integer.toString(
                    (node.children().size() - repeat.count().offset()) / repeat.count().factor()));
          }
        });
    return input.with(counts);
  }
}

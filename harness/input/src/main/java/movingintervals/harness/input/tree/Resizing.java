package movingintervals.harness.input.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import movingintervals.harness.input.description.Extent;
import movingintervals.harness.input.description.Variable;

/** One change of a dimension, applied to everything that depends on the dimension. */
final class Resizing {
  private final Dimension dimension;
  private final int[] kept;
  private final Dimension.References references;
  private final Set<Variable> indices;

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
    indices =
        references == Dimension.References.UNTOUCHED
            ? Set.of()
            : dimension.roles().referencesTo(dimension.variable());
    base =
        indices.stream()
                .anyMatch(
                    index ->
                        index.hull().least() == 0
                            && index.hull().most() < dimension.variable().hull().most())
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
   * Updates the scope. A count applies until the next value of its variable, for example until the
   * next of several test cases.
   */
  private void track(Node node) {
    if (node.isValue() && node.variable().equals(dimension.variable())) {
      inScope = isAnchor(node);
    }
  }

  @SuppressWarnings("ReferenceEquality") // another test case may have an equal node
  private boolean isAnchor(Node node) {
    return node == dimension.anchor();
  }

  /** The item that a value refers to, or -1. */
  private int itemOf(Node value) {
    long item =
        value.isValue() && indices.contains(value.variable()) && value.number() >= 0
            ? value.number() - base
            : -1;
    return item < place.length ? (int) item : -1;
  }

  /** The length of a list or of a word, if this dimension gives it. */
  private Optional<Roles.Linear> lengthOf(Node node) {
    return dimension
        .roles()
        .lengthOf(node.part())
        .filter(length -> length.variable().equals(dimension.variable()));
  }

  /**
   * Returns the ends of the edge at this index in a list of n - 1 items. The array is empty if the
   * item is not an edge.
   */
  private int[] endsOf(Node list, int index) {
    if (lengthOf(list).filter(length -> length.offset() == -1 && length.factor() == 1).isEmpty()) {
      return new int[0];
    }
    int[] ends =
        list.children().get(index).values().stream()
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
    if (node.isValue()) {
      return inScope ? rebuildValue(node) : node;
    }
    List<Node> items = node.children();
    if (inScope && lengthOf(node).isPresent()) {
      items = chosenFrom(node);
      if (isPermutation(node)) {
        long[] sorted = items.stream().mapToLong(Node::number).sorted().toArray();
        return node.withChildren(
            items.stream()
                .map(item -> item.with(base + Arrays.binarySearch(sorted, item.number())))
                .toList());
      }
    } else if (inScope
        && references == Dimension.References.DROPPED
        && node.part() instanceof Extent) {
      items =
          items.stream()
              .filter(
                  item ->
                      item.values().stream()
                          .mapToInt(this::itemOf)
                          .allMatch(old -> old < 0 || place[old] >= 0))
              .toList();
    }
    List<Node> rebuilt = new ArrayList<>(items.size());
    items.forEach(item -> rebuilt.add(rebuild(item)));
    return node.withChildren(rebuilt);
  }

  private Node rebuildValue(Node value) {
    if (isAnchor(value)) {
      return value.with(kept.length);
    }
    if (value.word().length() == place.length && lengthOf(value).isPresent()) {
      StringBuilder word = new StringBuilder();
      IntStream.of(kept).forEach(i -> word.append(value.word().charAt(i)));
      return value.with(word.toString());
    }
    return itemOf(value) < 0 ? value : value.with(base + replacement[itemOf(value)]);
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
    Roles.Linear count = lengthOf(list).orElseThrow();
    boolean isEdgeList =
        endsOf(list, 0).length == 2
            && old.get(0).values().stream().filter(value -> itemOf(value) >= 0).count() > 1;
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
  private Node recounted(Node input) {
    Map<Variable, Integer> latest = new HashMap<>();
    Map<Integer, Integer> counts = new HashMap<>();
    int[] seen = {0};
    input.visit(
        node -> {
          if (node.isValue()) {
            latest.put(node.variable(), seen[0]++);
          } else {
            dimension
                .roles()
                .lengthOf(node.part())
                .filter(length -> latest.containsKey(length.variable()))
                .ifPresent(
                    length ->
                        counts.putIfAbsent(
                            latest.get(length.variable()),
                            (node.children().size() - length.offset()) / length.factor()));
          }
        });
    seen[0] = 0;
    return input.map(
        value -> {
          Integer count = counts.get(seen[0]++);
          return count == null ? value : value.with(count);
        });
  }
}

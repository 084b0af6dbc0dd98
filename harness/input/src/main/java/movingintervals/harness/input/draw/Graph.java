package movingintervals.harness.input.draw;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.shape.Wish;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Makes the edges of a tree or a graph. Its vertices count from 0, and each edge but the last of a
 * cycle leads to a higher vertex.
 */
final class Graph {
  /** What the description asks of the edges. */
  record Rules(boolean isConnected, boolean isSimple, boolean isAcyclic) {}

  private static final int TRIES = 400;

  private final Wish.Layout layout;
  private final Rules rules;
  private final SeededRandom random;
  private final int vertices;
  private final long[] from;
  private final long[] to;
  private final Set<Long> used = new HashSet<>();

  /** The side of a grid, the width of a layer, the size of a clique or of a component. */
  private final int width;

  private int size;

  Graph(Wish.Layout layout, long allVertices, int edges, Rules rules, SeededRandom random) {
    this.layout = layout;
    this.rules = rules;
    this.random = random;
    from = new long[edges];
    to = new long[edges];
    long needed =
        switch (layout) {
          case RANDOM, COMPONENTS, LOOPS, REPEATED_EDGES -> 2L * edges + 2;
          case CYCLE -> Math.max(edges, 3);
          case GRID, LAYERS, LOLLIPOP -> edges / 2 + Sampler.squareRoot(edges) + 2;
          default -> edges + 1L;
        };
    vertices =
        (int)
            Math.max(
                1,
                rules.isConnected()
                    ? Math.min(allVertices, edges + 1L)
                    : Math.min(allVertices, needed));
    width =
        (int)
            Math.max(
                2,
                switch (layout) {
                  case LAYERS -> (edges + vertices - 1L) / vertices;
                  case LOLLIPOP ->
                      Math.min(
                          vertices / 2, Sampler.squareRoot(2L * Math.max(0, edges - vertices)) + 1);
                  case COMPONENTS ->
                      random.oneIn(2)
                          ? vertices / random.between(2, 4)
                          : Sampler.squareRoot(vertices);
                  default -> Sampler.squareRoot(vertices);
                });
    if (rules.isConnected()
        || !List.of(
                Wish.Layout.RANDOM,
                Wish.Layout.CLIQUE,
                Wish.Layout.LOOPS,
                Wish.Layout.REPEATED_EDGES)
            .contains(layout)) {
      for (int vertex = 1; vertex < vertices; vertex++) {
        if (layout != Wish.Layout.COMPONENTS || rules.isConnected() || vertex % width > 0) {
          add(parentOf(vertex), vertex);
        }
      }
    }
    addLayout();
    fill();
  }

  private int parentOf(int vertex) {
    return switch (layout) {
      case GRID -> vertex % width == 0 ? vertex - width : vertex - 1;
      case LAYERS -> Math.max(0, vertex - width);
      case COMPONENTS ->
          vertex % width == 0
              ? vertex - 1
              : (int) random.between(vertex - vertex % width, vertex - 1L);
      default -> parentOf(layout, vertex, vertices, random);
    };
  }

  /** The parent of a vertex in a tree whose root is 0. */
  static int parentOf(Wish.Layout layout, int vertex, int vertices, SeededRandom random) {
    return switch (layout) {
      case PATH, CYCLE, LOLLIPOP -> vertex - 1;
      case STAR -> 0;
      case CATERPILLAR -> Math.max(0, vertex - 2 + vertex % 2);
      case BROOM -> Math.min(vertex - 1, vertices / 2);
      case DEEP -> (int) random.between(Math.max(0, vertex - 4), vertex - 1L);
      case BINARY -> (vertex - 1) / 2;
      default -> random.index(vertex);
    };
  }

  private void addLayout() {
    if (layout == Wish.Layout.CYCLE && vertices > 2) {
      add(rules.isAcyclic() ? 0 : vertices - 1, rules.isAcyclic() ? vertices - 1 : 0);
    }
    for (int vertex = 1; vertex < vertices && !isFull(); vertex++) {
      int layer = vertex / width * width;
      int[] neighbours =
          switch (layout) {
            case GRID -> new int[] {vertex - width, vertex - width + 1};
            case LAYERS -> new int[] {layer - width, layer};
            case LOLLIPOP -> new int[] {0, vertex < width ? vertex : 0};
            case CLIQUE -> new int[] {0, vertex};
            default -> new int[] {0, 0};
          };
      for (int other = Math.max(0, neighbours[0]); other < neighbours[1] && !isFull(); other++) {
        addIfNew(other, vertex);
      }
    }
  }

  /**
   * Adds the edges that are left. They join near vertices if the layout has a depth or components
   * to keep.
   */
  private void fill() {
    boolean isNear =
        !List.of(
                Wish.Layout.RANDOM,
                Wish.Layout.STAR,
                Wish.Layout.NEARLY_A_TREE,
                Wish.Layout.LOOPS,
                Wish.Layout.REPEATED_EDGES)
            .contains(layout);
    for (int distance = 1; isNear && distance < vertices && !isFull(); distance++) {
      for (int vertex = distance; vertex < vertices && !isFull(); vertex++) {
        if (layout != Wish.Layout.COMPONENTS || distance >= width || vertex % width >= distance) {
          addIfNew(vertex - distance, vertex);
        }
      }
    }
    if (rules.isSimple() && !isFull() && 4L * from.length > (long) vertices * vertices) {
      long[] pairs =
          LongStream.range(0, (long) vertices * vertices)
              .filter(pair -> pair / vertices < pair % vertices)
              .toArray();
      random.shuffle(pairs);
      LongStream.of(pairs)
          .forEach(pair -> addIfNew((int) (pair / vertices), (int) (pair % vertices)));
    }
    for (int tries = 0; !isFull(); ) {
      int a = random.index(vertices);
      int b = vertices == 1 ? a : (a + 1 + random.index(vertices - 1)) % vertices;
      if (!rules.isSimple()
          && layout == Wish.Layout.LOOPS
          && !rules.isAcyclic()
          && random.oneIn(2)) {
        add(a, a);
      } else if (!rules.isSimple()
          && layout == Wish.Layout.REPEATED_EDGES
          && size > 0
          && !random.oneIn(3)) {
        int model = random.index(size);
        add((int) from[model], (int) to[model]);
      } else if (!rules.isSimple() || ++tries > TRIES) {
        add(Math.min(a, b), Math.max(a, b));
      } else if (addIfNew(Math.min(a, b), Math.max(a, b))) {
        tries = 0;
      }
    }
  }

  private boolean isFull() {
    return size == from.length;
  }

  private boolean addIfNew(int a, int b) {
    boolean isNew = !isFull() && !used.contains(keyOf(a, b));
    if (isNew) {
      add(a, b);
    }
    return isNew;
  }

  private void add(int a, int b) {
    if (!isFull()) {
      from[size] = a;
      to[size++] = b;
      // A tree needs no such record, and is the most common large graph.
      if (!rules.isConnected() || from.length >= vertices) {
        used.add(keyOf(a, b));
      }
    }
  }

  private long keyOf(int a, int b) {
    return (long) Math.min(a, b) * vertices + Math.max(a, b);
  }

  /** Returns both ends of each edge, with the vertices numbered within the range. */
  List<long[]> labelled(Interval range, Wish.Labels labelling, Wish.Edges ordering) {
    long[] labels =
        labelling == Wish.Labels.SHUFFLED && range.width() >= vertices
            ? random.distinct(vertices, range.least(), range.most())
            : LongStream.range(0, vertices)
                .map(
                    vertex ->
                        labelling == Wish.Labels.REVERSED
                            ? range.most() - vertex
                            : range.least() + vertex)
                .toArray();
    if (labelling == Wish.Labels.SHUFFLED) {
      random.shuffle(labels);
    }
    List<long[]> ends =
        Stream.of(from, to)
            .map(end -> LongStream.of(end).map(vertex -> labels[(int) vertex]).toArray())
            .toList();
    if (ordering == Wish.Edges.REVERSED) {
      ends.forEach(ArrayUtils::reverse);
      return List.of(ends.get(1), ends.get(0));
    }
    long[] first = ends.get(0);
    long[] second = ends.get(1);
    for (int i = 0; i < size && ordering == Wish.Edges.SHUFFLED; i++) {
      int other = random.index(i + 1);
      boolean isTurned = !rules.isAcyclic() && random.oneIn(2);
      long a = first[i];
      long b = second[i];
      first[i] = first[other];
      second[i] = second[other];
      first[other] = isTurned ? b : a;
      second[other] = isTurned ? a : b;
    }
    return ends;
  }
}

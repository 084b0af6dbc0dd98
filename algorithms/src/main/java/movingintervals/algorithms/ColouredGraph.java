package movingintervals.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The question of Coloured Clique, checked. */
final class ColouredGraph {
  private static final int LEAST_COLOURS = 3;

  /** An edge, from its end of the lower colour. */
  record Edge(int from, int to) {}

  final int vertices;
  final int colours;
  final List<Edge> edges = new ArrayList<>();

  private final int[] colourOf;

  ColouredGraph(int[] colourOf, int[][] pairs) {
    this.colourOf = colourOf.clone();
    vertices = colourOf.length;
    colours = (int) Arrays.stream(colourOf).distinct().count();
    if (colours < LEAST_COLOURS
        || Arrays.stream(colourOf).anyMatch(colour -> colour < 0 || colour >= colours)) {
      throw new IllegalArgumentException(
          "the colours must be 0, 1, 2 and so on, with three or more and none left out");
    }
    Set<Edge> seen = new HashSet<>();
    for (int[] pair : pairs) {
      String name = "the edge " + Arrays.toString(pair);
      if (pair.length != 2 || Arrays.stream(pair).anyMatch(end -> end < 0 || end >= vertices)) {
        throw new IllegalArgumentException(
            name + " is not two of the vertices 0 to " + (vertices - 1));
      }
      if (colourOf[pair[0]] == colourOf[pair[1]]) {
        throw new IllegalArgumentException(name + " joins two vertices of one colour");
      }
      Edge edge = edge(pair[0], pair[1]);
      if (!seen.add(edge)) {
        throw new IllegalArgumentException(name + " is given twice");
      }
      edges.add(edge);
    }
  }

  int colourOf(int vertex) {
    return colourOf[vertex];
  }

  long colourPairs() {
    return colours * (colours - 1L) / 2;
  }

  /** The numbers of a clique's edges, which also proves that it is one. */
  List<Integer> edgesOf(long[] clique) {
    if (clique.length != colours
        || Arrays.stream(clique).anyMatch(vertex -> vertex < 0 || vertex >= vertices)) {
      throw new IllegalArgumentException(
          "a clique is " + colours + " of the vertices 0 to " + (vertices - 1));
    }
    List<Integer> numbers = new ArrayList<>();
    for (int i = 0; i < colours; i++) {
      for (int j = 0; j < i; j++) {
        numbers.add(edges.indexOf(edge((int) clique[i], (int) clique[j])));
        if (numbers.contains(-1)) {
          throw new IllegalArgumentException("no edge joins " + clique[j] + " and " + clique[i]);
        }
      }
    }
    return numbers;
  }

  private Edge edge(int one, int other) {
    return colourOf[one] < colourOf[other] ? new Edge(one, other) : new Edge(other, one);
  }
}

package movingintervals.algorithms;

import java.util.stream.LongStream;

/**
 * Section 5.2.2. A vertex is spelled out by lengths of its own around 7 units. An edge has the same
 * for its ends around 5 units, so two pieces fill a gap of 12 units only where they match.
 */
final class CliqueByMoves extends CliqueConstruction {
  private static final int COLOUR_UNITS = 3;
  private static final int EDGE_UNITS = 5;
  private static final int VERTEX_UNITS = 7;

  private final long unit;

  CliqueByMoves(ColouredGraph graph) {
    super(graph);
    unit = (long) graph.colours * (graph.vertices + graph.colours);
  }

  @Override
  long piecesToMove() {
    return 2L * graph.colours + 10 * graph.colourPairs();
  }

  @Override
  LongStream incidencePieces(int vertex, int otherColour) {
    return incidence(VERTEX_UNITS, vertex, otherColour);
  }

  @Override
  LongStream edgePieces(ColouredGraph.Edge edge) {
    int lower = graph.colourOf(edge.from());
    int higher = graph.colourOf(edge.to());
    return LongStream.concat(
        colourPieces(lower, higher),
        LongStream.concat(
            incidence(EDGE_UNITS, edge.from(), higher), incidence(EDGE_UNITS, edge.to(), lower)));
  }

  @Override
  long vertexWidth() {
    return 2 * (COLOUR_UNITS + (graph.colours - 1L) * VERTEX_UNITS) * unit;
  }

  @Override
  long edgeWidth() {
    return 2 * (COLOUR_UNITS + 2 * EDGE_UNITS) * unit;
  }

  @Override
  LongStream incidenceGaps() {
    return LongStream.range(0, 4 * graph.colourPairs())
        .map(gap -> (VERTEX_UNITS + EDGE_UNITS) * unit);
  }

  @Override
  LongStream colourPieces(int lower, int higher) {
    return plusAndMinus(COLOUR_UNITS * unit, (long) graph.colours * lower + higher + 1);
  }

  private LongStream incidence(int units, int vertex, int otherColour) {
    return plusAndMinus(units * unit, (long) graph.colours * vertex + otherColour + 1);
  }
}

package movingintervals.algorithms;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Section 5.2.1. A vertex is spelled out by how many pairs of an incidence length it has. An edge
 * has the complementary number for each of its ends, so the counts add up only where they match.
 */
final class CliqueByLengths extends CliqueConstruction {
  private final long unit;
  private final long lastVertex;

  CliqueByLengths(ColouredGraph graph) {
    super(graph);
    unit = 6L * graph.colours * graph.colours;
    lastVertex = graph.vertices - 1L;
  }

  @Override
  long piecesToMove() {
    return 2L * graph.colours + (2 + 8 * lastVertex) * graph.colourPairs();
  }

  @Override
  LongStream incidencePieces(int vertex, int otherColour) {
    return incidences(graph.colourOf(vertex), otherColour, vertex);
  }

  @Override
  LongStream edgePieces(ColouredGraph.Edge edge) {
    int lower = graph.colourOf(edge.from());
    int higher = graph.colourOf(edge.to());
    return LongStream.concat(
        colourPieces(lower, higher),
        LongStream.concat(
            incidences(lower, higher, lastVertex - edge.from()),
            incidences(higher, lower, lastVertex - edge.to())));
  }

  @Override
  long vertexWidth() {
    return (2 + 2 * lastVertex * (graph.colours - 1)) * unit;
  }

  @Override
  long edgeWidth() {
    return (2 + 4 * lastVertex) * unit;
  }

  @Override
  LongStream incidenceGaps() {
    return IntStream.range(0, graph.colours)
        .boxed()
        .flatMapToLong(
            colour ->
                otherColours(colour)
                    .boxed()
                    .flatMapToLong(
                        other ->
                            LongStream.concat(
                                incidences(colour, other, lastVertex),
                                incidences(colour, other, 0))));
  }

  @Override
  LongStream colourPieces(int lower, int higher) {
    return plusAndMinus(unit, (long) graph.colours * (graph.colours + lower) + higher);
  }

  /** So many pairs of this ordered pair of colours, then pairs of padding. */
  private LongStream incidences(int colour, int other, long pairs) {
    return LongStream.range(0, lastVertex)
        .flatMap(
            pair -> plusAndMinus(unit, pair < pairs ? (long) graph.colours * colour + other : 0));
  }
}

package movingintervals.algorithms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * What the two constructions of section 5.2 share. The target is a row of rooms between separators
 * that are cut into too many pieces to move. Each vertex and each edge has a room, full of pieces
 * that spell it out; the other rooms are empty gaps. A few long intervals lie at 0 and can only go
 * into full rooms, whose pieces must then fill the gaps. That works out just for a clique. All
 * lengths are multiplied by moves + 1, which makes the separators' pieces whole.
 */
abstract class CliqueConstruction {
  final ColouredGraph graph;

  private final LongStream.Builder starts = LongStream.builder();
  private final LongStream.Builder ends = LongStream.builder();
  private final List<Room> rooms = new ArrayList<>();
  private int count;
  private long reached;
  private long scale;

  /** A part of the target, and the numbers of the intervals that are in it at first. */
  private record Room(long start, long width, int firstPiece, int pieces) {}

  CliqueConstruction(ColouredGraph graph) {
    this.graph = graph;
  }

  /** The moves that fill the gaps. */
  abstract long piecesToMove();

  /** The pieces that spell out a vertex to the edges towards another colour. */
  abstract LongStream incidencePieces(int vertex, int otherColour);

  abstract LongStream edgePieces(ColouredGraph.Edge edge);

  abstract long vertexWidth();

  abstract long edgeWidth();

  /** The gaps for the pieces that spell out vertices; those for colours are added to them. */
  abstract LongStream incidenceGaps();

  /**
   * The two pieces that stand for a colour, if the two are equal, or else for a pair of colours.
   */
  abstract LongStream colourPieces(int lower, int higher);

  private LongStream vertexPieces(int vertex) {
    int colour = graph.colourOf(vertex);
    return LongStream.concat(
        colourPieces(colour, colour),
        otherColours(colour).boxed().flatMapToLong(other -> incidencePieces(vertex, other)));
  }

  final Reduction reduction() {
    long moves = graph.colours + graph.colourPairs() + piecesToMove();
    // At least every second piece that moves has a gap, and so a separator, to itself.
    Reduction.requireRoomFor(
        (moves + 1.0) * (graph.vertices + graph.edges.size() + piecesToMove() / 2.0));
    scale = moves + 1;
    addSeparator();
    IntStream.range(0, graph.vertices)
        .forEach(vertex -> addRoom(vertexWidth(), vertexPieces(vertex)));
    graph.edges.forEach(edge -> addRoom(edgeWidth(), edgePieces(edge)));
    for (int lower = 0; lower < graph.colours; lower++) {
      for (int higher = lower; higher < graph.colours; higher++) {
        colourPieces(lower, higher).forEach(gap -> addRoom(gap, LongStream.empty()));
      }
    }
    incidenceGaps().forEach(gap -> addRoom(gap, LongStream.empty()));
    int firstLong = count;
    for (int i = 0; i < graph.colours + graph.colourPairs(); i++) {
      add(0, scale * (i < graph.colours ? vertexWidth() : edgeWidth()));
    }
    Intervals intervals = Intervals.of(starts.build().toArray(), ends.build().toArray());
    return new Reduction(intervals, (int) moves, clique -> positions(intervals, firstLong, clique));
  }

  static LongStream plusAndMinus(long middle, long offset) {
    return LongStream.of(middle + offset, middle - offset);
  }

  final IntStream otherColours(int colour) {
    return IntStream.range(0, graph.colours).filter(other -> other != colour);
  }

  private long[] positions(Intervals intervals, int firstLong, long[] clique) {
    List<Integer> edges = graph.edgesOf(clique);
    long[] positions = intervals.starts.clone();
    List<Integer> evicted = new ArrayList<>();
    for (int i = 0; i < clique.length + edges.size(); i++) {
      Room room =
          rooms.get(
              i < clique.length ? (int) clique[i] : graph.vertices + edges.get(i - clique.length));
      positions[firstLong + i] = room.start();
      IntStream.range(0, room.pieces()).forEach(piece -> evicted.add(room.firstPiece() + piece));
    }
    // Longest first into the tightest gap: a piece meets its own width, or opens a gap for two.
    FreeGaps gaps = new FreeGaps();
    rooms.stream()
        .filter(room -> room.pieces() == 0)
        .forEach(room -> gaps.add(room.start(), room.width()));
    evicted.sort(Comparator.comparingLong(piece -> -intervals.length(piece)));
    evicted.forEach(piece -> positions[piece] = gaps.take(intervals.length(piece)).orElseThrow());
    return positions;
  }

  private void addRoom(long width, LongStream pieces) {
    long start = reached;
    int firstPiece = count;
    pieces.forEach(length -> reached = add(reached, length * scale));
    rooms.add(new Room(start, width * scale, firstPiece, count - firstPiece));
    reached = start + width * scale;
    addSeparator();
  }

  private void addSeparator() {
    for (int piece = 0; piece < scale; piece++) {
      reached = add(reached, 1);
    }
  }

  private long add(long start, long length) {
    Reduction.requireRoomFor(++count);
    starts.add(start);
    ends.add(start + length);
    return start + length;
  }
}

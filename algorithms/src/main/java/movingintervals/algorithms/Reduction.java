package movingintervals.algorithms;

import java.util.function.UnaryOperator;

/**
 * An instance from a hardness proof: one of the paper's three (section 5), or that from Grid
 * Tiling. The intervals can tile the target in {@link #moves} moves, and equally be joined in so
 * many, exactly when the question behind them has the answer yes. The same holds on a circle as
 * long as the target.
 */
public final class Reduction {
  /** No construction may have more intervals. */
  public static final int MAX_INTERVALS = 2_000_000;

  private final Intervals intervals;
  private final int moves;
  private final UnaryOperator<long[]> positionsFromWitness;

  Reduction(Intervals intervals, int moves, UnaryOperator<long[]> positionsFromWitness) {
    this.intervals = intervals;
    this.moves = moves;
    this.positionsFromWitness = positionsFromWitness;
  }

  /**
   * Do the items fill the bins exactly? A witness gives each item's bin, counted from 0.
   *
   * @throws IllegalArgumentException unless each item fits a bin, and they add up to all the bins
   */
  public static Reduction ofBinPacking(long[] items, int bins, long capacity) {
    return new BinPacking(items.clone(), bins, capacity).reduction();
  }

  /**
   * Has the graph a clique with a vertex of each colour? The number of distinct lengths depends on
   * the number of colours alone. A witness lists the clique's vertices.
   *
   * @param colours the colour of each vertex; both are counted from 0, and there are three or more
   * @param edges pairs of vertices of different colours
   * @throws IllegalArgumentException if the graph is malformed or the result too large
   */
  public static Reduction ofCliqueWithFewLengths(int[] colours, int[][] edges) {
    return new CliqueByLengths(new ColouredGraph(colours, edges)).reduction();
  }

  /** As {@link #ofCliqueWithFewLengths}, but it is the moves that depend on the colours alone. */
  public static Reduction ofCliqueWithFewMoves(int[] colours, int[][] edges) {
    return new CliqueByMoves(new ColouredGraph(colours, edges)).reduction();
  }

  /**
   * Can each cell of a square grid pick one of its pairs (u, v), so that u is the same along each
   * row and v along each column? Both the distinct lengths and the intervals that stay depend on
   * the side alone. A witness lists u for each row, and then v for each column.
   *
   * @param pairs each is a row, a column, u and v, all counted from 0
   * @throws IllegalArgumentException if a pair is malformed, a cell has none, or the result is too
   *     large
   */
  public static Reduction ofGridTiling(int side, int[][] pairs) {
    return new GridTiling(side, pairs).reduction();
  }

  /** Returns the intervals. */
  public Intervals intervals() {
    return intervals;
  }

  /** Returns the target, which starts at 0 and is as long as all the intervals together. */
  public Interval target() {
    return new Interval(0, intervals.totalLength());
  }

  /** Returns the number of moves in question. Fewer never suffice. */
  public int moves() {
    return moves;
  }

  /**
   * Returns the tiling that a witness promises, which has exactly {@link #moves} moves.
   *
   * @throws IllegalArgumentException if it is not a packing, a clique or a tiling of the grid
   */
  public Arrangement arrangement(long... witness) {
    return new Arrangement(intervals, positionsFromWitness.apply(witness));
  }

  static void requireRoomFor(double intervals) {
    if (intervals > MAX_INTERVALS) {
      throw new IllegalArgumentException(
          "the result would have more than " + MAX_INTERVALS + " intervals");
    }
  }
}

package movingintervals.generators.intervals;

import movingintervals.solvers.SlabSolver;

/** The Garden Path is Tile. */
public final class TileSolver extends ForwardingSolver {
  public TileSolver() {
    super(new SlabSolver());
  }
}

package movingintervals.harness.input.draw;

import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.shape.Wish;

/** The pictures of {@link Wish.Grid}. */
final class GridPictures {
  private static final int RARE = 8;

  private GridPictures() {}

  /** Whether a cell is filled. Rows and columns count from 0. */
  static boolean isFilled(
      Wish.Grid picture, int row, int rows, int column, int columns, SeededRandom random) {
    return switch (picture) {
      case EMPTY -> false;
      case FULL -> true;
      case SPARSE -> random.oneIn(RARE);
      case DENSE -> !random.oneIn(RARE);
      case CHESSBOARD -> (row + column) % 2 == 1;
      // The walls open at alternating ends, so the free cells form one long corridor.
      case COMB -> column % 2 == 1 && row != (column % 4 == 1 ? rows - 1 : 0);
      case SPIRAL -> {
        int ring = Math.min(Math.min(row, rows - 1 - row), Math.min(column, columns - 1 - column));
        yield (ring % 2 == 1) != (column == ring && row == ring + 1);
      }
    };
  }
}

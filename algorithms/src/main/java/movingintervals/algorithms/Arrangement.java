package movingintervals.algorithms;

/** Where every interval ends up, and how many had to move to get there. */
public final class Arrangement implements Result {
  private final long[] positions;
  private final int moved;

  Arrangement(Intervals intervals, long[] positions) {
    int changed = 0;
    for (int i = 0; i < positions.length; i++) {
      if (intervals.start(i) != positions[i]) {
        changed++;
      }
    }
    this.positions = positions;
    this.moved = changed;
  }

  /** Returns the number of intervals whose position changed. */
  public int moved() {
    return moved;
  }

  /** Returns the final left end of each interval, in input order. */
  public long[] positions() {
    return positions.clone();
  }

  @Override
  public Arrangement orElseThrow() {
    return this;
  }
}

package movingintervals.algorithms;

import java.util.Optional;

/**
 * Any goal with any lengths: sweeps with ever more moves, from a lower bound upwards. The cost of
 * each sweep is estimated from the two before it, so that a hopeless one is not begun.
 */
final class MixedSearch {
  private final Lineup lineup;
  private final Meter meter;

  /** What a sweep cost. */
  private record Cost(long steps, double seconds, long bytes) {}

  MixedSearch(Task task, Meter meter) {
    this.lineup = new Lineup(task);
    this.meter = meter;
  }

  int lowerBound() {
    return lineup.fewestMoves;
  }

  /** Empty if every arrangement takes more moves. The caller may know that some are needed. */
  Optional<long[]> within(int needed, int maxMoves) {
    if (lineup.fewestMoves > maxMoves) {
      return Optional.empty();
    }
    Optional<long[]> guess =
        switch (lineup.task.goal()) {
          case PACK -> RoomyPack.positions(lineup);
          case COVER -> GreedyCover.positions(lineup);
          default -> Optional.empty();
        };
    int toBeat =
        guess
            .map(positions -> new Arrangement(lineup.task.intervals(), positions).moved())
            .orElse(lineup.n + 1);
    return search(needed, Math.min(maxMoves, toBeat - 1))
        .or(() -> guess.filter(any -> toBeat <= maxMoves));
  }

  private Optional<long[]> search(int needed, int limit) {
    Optional<long[]> found = Optional.empty();
    int kinds = lineup.lengths.length;
    Cost earlier = new Cost(0, 0, 0);
    Cost latest = earlier;
    for (int atLeast = Math.max(needed, lineup.fewestMoves);
        found.isEmpty() && atLeast <= limit; ) {
      // With few kinds the cost grows slowly, and single steps would repeat too much.
      int moves = Math.min(limit, atLeast + (atLeast - lineup.fewestMoves) / kinds);
      meter.begin(
          "trying "
              + moves
              + " moves of "
              + lineup.n
              + " intervals with "
              + kinds
              + " distinct lengths",
          atLeast);
      double mostGrowth = mostGrowth(atLeast - 1, moves, kinds);
      meter.expect(
          latest.seconds() * Math.min(mostGrowth, latest.steps() / (earlier.steps() + 1.0)),
          latest.bytes() * Math.min(mostGrowth, latest.bytes() / (earlier.bytes() + 1.0)));
      long stepsBefore = meter.steps();
      double secondsBefore = meter.seconds();
      Sweep sweep =
          lineup.task.goal().joins()
              ? new JoinedSweep(lineup, moves, meter)
              : new LooseSweep(lineup, moves, meter);
      found = sweep.run();
      earlier = latest;
      latest =
          new Cost(meter.steps() - stepsBefore, meter.seconds() - secondsBefore, sweep.peakBytes());
      atLeast = moves + 1;
    }
    return found;
  }

  /**
   * How much a full table grows, as C(moves + kinds, kinds) does. Early ratios can be far higher.
   */
  private static double mostGrowth(int from, int to, int kinds) {
    double growth = 1;
    for (int moves = Math.max(1, from + 1); moves <= to; moves++) {
      growth *= (double) (moves + kinds) / moves;
    }
    return growth;
  }
}

package movingintervals.algorithms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sweep for the four joining goals. The gap between two intervals that stay is filled exactly.
 * What is laid before the first of them fixes where the block starts, and what is left at the end
 * goes behind the last.
 */
final class JoinedSweep extends Sweep {
  /** The frontier while no interval has stayed. */
  private static final long UNPLACED = Long.MIN_VALUE;

  /** Keeps the recursion shallow. The ways to fill such a gap are past counting anyway. */
  private static final int MOST_KINDS_A_GAP = 500;

  /** Wanted: at most so many intervals, whose total length is in a range. */
  private record Gap(long least, long most, int intervals) {}

  private final Map<Gap, List<Stock>> fillings = new HashMap<>();
  private long fillingsHeld;

  JoinedSweep(Lineup lineup, int maxMoves, Meter meter) {
    super(lineup, maxMoves, meter);
  }

  @Override
  long firstFrontier() {
    return UNPLACED;
  }

  @Override
  Key keyOf(State state) {
    return new Key(state.stock(), state.frontier());
  }

  @Override
  boolean isBetter(State state, State other) {
    return state.lifted() < other.lifted();
  }

  @Override
  void pass(int interval, Collection<State> states, Map<Key, State> next) {
    long start = lineup.starts[interval];
    for (State state : states) {
      offerLifted(next, state, interval);
      if (!lineup.mayStay(interval)
          || state.frontier() > start
          || state.lifted() + lineup.mustMoveIfKept(interval) > maxMoves) {
        continue;
      }
      int allowed = maxMoves - state.laid() - lineup.mustFill[interval];
      Gap gap =
          state.frontier() == UNPLACED
              ? new Gap(
                  start - lineup.task.latestBlockStart(),
                  start - lineup.task.earliestBlockStart(),
                  allowed)
              : new Gap(start - state.frontier(), start - state.frontier(), allowed);
      if (allowed >= 0 && gap.least() <= 0) {
        offerKept(next, state, interval, lineup.ends[interval]);
      } else if (allowed > 0) {
        for (Stock filling : fillingsOf(gap)) {
          layBefore(start, state, filling)
              .ifPresent(filled -> offerKept(next, filled, interval, lineup.ends[interval]));
        }
      }
    }
  }

  @Override
  Optional<Long> placeForTheRest(State state) {
    return Optional.of(
        state.frontier() == UNPLACED ? lineup.task.earliestBlockStart() : state.frontier());
  }

  private Optional<State> layBefore(long end, State state, Stock filling) {
    meter.step(filling.entries());
    int moves = state.lifted() + state.stock().debt;
    long from = end;
    for (int entry = 0; entry < filling.entries(); entry++) {
      int kind = filling.kindAt(entry);
      int count = filling.countAt(entry);
      moves += Math.max(0, count - Math.max(0, state.stock().countOf(kind)));
      from -= count * lineup.lengths[kind];
      if (moves > maxMoves || !canLay(state, kind, count)) {
        return Optional.empty();
      }
    }
    State filled = new State(state.stock(), state.lifted(), from, state.trail());
    for (int entry = 0; entry < filling.entries(); entry++) {
      filled = lay(filled, filling.kindAt(entry), filling.countAt(entry));
    }
    return Optional.of(filled);
  }

  private List<Stock> fillingsOf(Gap gap) {
    List<Stock> found = fillings.get(gap);
    if (found == null) {
      found = new ArrayList<>();
      collect(gap.least(), gap.most(), gap.intervals(), lineup.lengths.length, Stock.EMPTY, found);
      fillings.put(gap, found);
      hold(++fillingsHeld / 2);
    }
    return found;
  }

  /**
   * Takes kinds from the longest down, and stops once the gap is met: more can wait for the end.
   */
  private void collect(
      long least, long most, int allowed, int kindsLeft, Stock taken, List<Stock> found) {
    if (least <= 0) {
      found.add(taken);
      hold(++fillingsHeld / 2);
      return;
    }
    if (taken.entries() == MOST_KINDS_A_GAP) {
      throw meter.tooLarge("would put over " + MOST_KINDS_A_GAP + " lengths into one gap");
    }
    for (int kind = kindsLeft - 1;
        kind >= 0 && (least - 1) / lineup.lengths[kind] < allowed;
        kind--) {
      meter.step(1);
      long length = lineup.lengths[kind];
      long enough = (least - 1) / length + 1;
      long mostCopies = Math.min(Math.min(enough, most / length), lineup.countOfKind[kind]);
      for (int copies = kind == 0 ? (int) enough : 1; copies <= mostCopies; copies++) {
        collect(
            least - copies * length,
            most - copies * length,
            allowed - copies,
            kind,
            taken.plus(kind, copies),
            found);
      }
    }
  }
}

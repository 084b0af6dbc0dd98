package movingintervals.algorithms;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * One run of the table A′ (section 4 of the paper) for a given number of moves. The intervals are
 * passed from left to right, and each either stays or is lifted. Only reachable entries are stored.
 * Where the paper looks back to the last interval that stayed, an entry here carries its frontier:
 * the point up to which the line is settled.
 */
abstract class Sweep {
  private static final int BYTES_A_STATE = 200;
  private static final int BYTES_AN_ENTRY = 8;

  /** An entry of the table. */
  record State(Stock stock, int lifted, long frontier, Trail trail) {
    int laid() {
      return lifted - stock.surplus + stock.debt;
    }
  }

  /** States with equal keys can be compared, and the better one serves for both. */
  record Key(Stock stock, long rest) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && rest == key.rest && stock.equals(key.stock);
    }

    @Override
    public int hashCode() {
      return stock.hashCode() ^ Stock.scramble(rest);
    }
  }

  final Lineup lineup;
  final int maxMoves;
  final Meter meter;

  /** For each kind, the intervals that the sweep has not passed yet. */
  final int[] ahead;

  private long peakBytes;

  Sweep(Lineup lineup, int maxMoves, Meter meter) {
    this.lineup = lineup;
    this.maxMoves = maxMoves;
    this.meter = meter;
    this.ahead = lineup.countOfKind.clone();
  }

  abstract long firstFrontier();

  abstract Key keyOf(State state);

  /** Of two states with one key, whether the first is the one to keep. */
  abstract boolean isBetter(State state, State other);

  /** Offers every way on from these states, in which the interval stays or is lifted. */
  abstract void pass(int interval, Collection<State> states, Map<Key, State> next);

  /** Where the intervals left in stock go at the end, if that reaches the goal. */
  abstract Optional<Long> placeForTheRest(State state);

  /** The positions of an arrangement with the fewest moves, if those are within the limit. */
  final Optional<long[]> run() {
    double began = meter.seconds();
    Map<Key, State> states = new HashMap<>();
    offer(states, new State(Stock.EMPTY, 0, firstFrontier(), new Trail.Start()));
    for (int interval = 0; interval < lineup.n && !states.isEmpty(); interval++) {
      Map<Key, State> next = new HashMap<>();
      pass(interval, states.values(), next);
      ahead[lineup.kinds[interval]]--;
      states = next;
      meter.expectRest(began, (interval + 1.0) / lineup.n);
    }
    return states.values().stream()
        .filter(state -> state.stock().debt == 0 && placeForTheRest(state).isPresent())
        .min(Comparator.comparingInt(State::lifted))
        .map(state -> state.trail().positions(lineup, placeForTheRest(state).orElseThrow()));
  }

  final long peakBytes() {
    return peakBytes;
  }

  /** Returns whether the state is new or an improvement. */
  final boolean offer(Map<Key, State> states, State state) {
    meter.step(1);
    Key key = keyOf(state);
    State rival = states.putIfAbsent(key, state);
    if (rival == null) {
      hold(states.size());
      return true;
    }
    return isBetter(state, rival) && states.put(key, state) != null;
  }

  /** Accounts for a collection of this size. Two such are alive at once: the last and the next. */
  final void hold(long states) {
    long bytes =
        2
            * states
            * (BYTES_A_STATE + (long) BYTES_AN_ENTRY * Math.min(lineup.lengths.length, maxMoves));
    if (bytes > peakBytes) {
      peakBytes = bytes;
      meter.hold(bytes);
    }
  }

  final void offerLifted(Map<Key, State> next, State state, int interval) {
    int kind = lineup.kinds[interval];
    int debt = state.stock().debt - (state.stock().countOf(kind) < 0 ? 1 : 0);
    if (state.lifted() + 1 + Math.max(debt, lineup.mustMove[interval + 1]) <= maxMoves) {
      offer(
          next,
          new State(
              state.stock().plus(kind, 1),
              state.lifted() + 1,
              state.frontier(),
              new Trail.Lifted(state.trail(), interval)));
    }
  }

  /** The interval stays, unless it is the last that could pay a debt of its kind. */
  final void offerKept(Map<Key, State> next, State state, int interval, long frontier) {
    int kind = lineup.kinds[interval];
    if (state.stock().countOf(kind) + ahead[kind] > 0) {
      offer(next, new State(state.stock(), state.lifted(), frontier, state.trail()));
    }
  }

  /** Whether so many more of a kind can be laid, with every debt still payable. */
  final boolean canLay(State state, int kind, int count) {
    int owned = state.stock().countOf(kind);
    int borrowed = Math.max(0, count - Math.max(0, owned));
    return count <= owned + ahead[kind]
        && state.lifted() + state.stock().debt + borrowed <= maxMoves;
  }

  final State lay(State state, int kind, int count) {
    return new State(
        state.stock().plus(kind, -count),
        state.lifted(),
        state.frontier() + count * lineup.lengths[kind],
        new Trail.Laid(state.trail(), kind, count, state.frontier()));
  }
}

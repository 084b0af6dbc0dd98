package movingintervals.algorithms;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The sweep for Pack and Cover. For a given stock and number of moves, only the best frontier
 * matters: the nearest when packing, and the furthest when covering.
 */
final class LooseSweep extends Sweep {
  private final boolean packs;
  private final Interval target;

  LooseSweep(Lineup lineup, int maxMoves, Meter meter) {
    super(lineup, maxMoves, meter);
    packs = lineup.task.goal() == Goal.PACK;
    target = lineup.task.target();
  }

  @Override
  long firstFrontier() {
    return target.start();
  }

  @Override
  Key keyOf(State state) {
    return new Key(state.stock(), state.lifted());
  }

  @Override
  boolean isBetter(State state, State other) {
    return packs ? state.frontier() < other.frontier() : state.frontier() > other.frontier();
  }

  @Override
  void pass(int interval, Collection<State> states, Map<Key, State> next) {
    if (packs) {
      passPacking(interval, states, next);
    } else {
      passCovering(interval, states, next);
    }
  }

  private void passPacking(int interval, Collection<State> states, Map<Key, State> next) {
    List<State> hopeful = new ArrayList<>();
    for (State state : states) {
      offerLifted(next, state, interval);
      if (lineup.mayStay(interval)
          && state.frontier() <= lineup.starts[interval]
          && state.lifted() + lineup.mustMoveIfKept(interval) <= maxMoves) {
        hopeful.add(state);
      }
    }
    for (State state : withFillings(hopeful, interval, lineup.starts[interval])) {
      offerKept(next, state, interval, lineup.ends[interval]);
    }
  }

  /** No later interval starts earlier, so whatever is bare before this one is covered now. */
  private void passCovering(int interval, Collection<State> states, Map<Key, State> next) {
    long reach = Math.min(lineup.starts[interval], target.end());
    for (State state : withFillings(states, interval, reach)) {
      if (state.frontier() >= reach) {
        offerLifted(next, state, interval);
        offerKept(next, state, interval, Math.max(state.frontier(), lineup.ends[interval]));
      }
    }
  }

  /** Adds the states that come of laying intervals, one by one, into the gap before a point. */
  private Collection<State> withFillings(Collection<State> states, int interval, long gapEnd) {
    long leastGap = packs ? lineup.lengths[0] : 1;
    if (states.stream().allMatch(state -> gapEnd - state.frontier() < leastGap)) {
      return states;
    }
    Map<Key, State> all = new HashMap<>();
    states.forEach(state -> offer(all, state));
    for (Collection<State> wave = states; !wave.isEmpty(); ) {
      Map<Key, State> improved = new HashMap<>();
      for (State state : wave) {
        long gap = gapEnd - state.frontier();
        boolean affordable = state.laid() + lineup.mustFill[interval] < maxMoves;
        for (int kind = 0;
            affordable && kind < ahead.length && gap >= (packs ? lineup.lengths[kind] : 1);
            kind++) {
          meter.step(1);
          if (canLay(state, kind, 1)) {
            State longer = lay(state, kind, 1);
            if (offer(all, longer)) {
              improved.put(keyOf(longer), longer);
            }
          }
        }
      }
      wave = improved.values();
    }
    return all.values();
  }

  @Override
  Optional<Long> placeForTheRest(State state) {
    long room = target.end() - state.frontier();
    for (int entry = 0; entry < state.stock().entries(); entry++) {
      for (int copy = 0; copy < state.stock().countAt(entry) && room >= 0; copy++) {
        room -= lineup.lengths[state.stock().kindAt(entry)];
      }
    }
    return (packs ? room >= 0 : room <= 0) ? Optional.of(state.frontier()) : Optional.empty();
  }
}

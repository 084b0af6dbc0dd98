package movingintervals.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** The moves that led to a state of a sweep, newest first. States share their common past. */
sealed interface Trail {
  /** No move yet. */
  record Start() implements Trail {}

  /** The interval with this place in the lineup leaves its position. */
  record Lifted(Trail earlier, int interval) implements Trail {}

  /** So many lifted intervals of this kind go side by side from this position. */
  record Laid(Trail earlier, int kind, int count, long position) implements Trail {}

  /**
   * Pairs the lifted intervals with the places of their kinds, and lays the rest on from a point.
   */
  default long[] positions(Lineup lineup, long restFrom) {
    List<Deque<Long>> places = new ArrayList<>();
    while (places.size() < lineup.lengths.length) {
      places.add(new ArrayDeque<>());
    }
    Deque<Integer> lifted = new ArrayDeque<>();
    for (Trail move = this; !(move instanceof Start); ) {
      if (move instanceof Lifted lift) {
        lifted.push(lift.interval());
        move = lift.earlier();
      } else if (move instanceof Laid lay) {
        for (int copy = lay.count() - 1; copy >= 0; copy--) {
          places.get(lay.kind()).push(lay.position() + copy * lineup.lengths[lay.kind()]);
        }
        move = lay.earlier();
      }
    }
    long[] positions = lineup.task.intervals().starts.clone();
    long next = restFrom;
    for (int interval : lifted) {
      int kind = lineup.kinds[interval];
      if (places.get(kind).isEmpty()) {
        places.get(kind).push(next);
        next += lineup.lengths[kind];
      }
      positions[lineup.inputIndex[interval]] = places.get(kind).pop();
    }
    return positions;
  }
}

package movingintervals.algorithms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * A good guess for Cover with mixed lengths. The intervals that a least cover of the covered part
 * needs stay, and the others go into the holes: the shortest that closes one, or else the longest.
 * The search then has only to rule out fewer moves, which a lower bound often does at once.
 */
final class GreedyCover {
  private GreedyCover() {}

  /** Empty if the idle intervals run out. */
  static Optional<long[]> positions(Lineup lineup) {
    Interval target = lineup.task.target();
    List<Integer> needed = needed(lineup);
    NavigableMap<Long, Deque<Integer>> idle = new TreeMap<>();
    for (int i = 0; i < lineup.n; i++) {
      if (Collections.binarySearch(needed, i) < 0) {
        idle.computeIfAbsent(lineup.lengths[lineup.kinds[i]], length -> new ArrayDeque<>()).add(i);
      }
    }
    long[] positions = lineup.task.intervals().starts.clone();
    long coveredTo = target.start();
    for (int step = 0; step <= needed.size(); step++) {
      long holeEnd = step < needed.size() ? lineup.starts[needed.get(step)] : target.end();
      while (coveredTo < holeEnd) {
        if (idle.isEmpty()) {
          return Optional.empty();
        }
        Map.Entry<Long, Deque<Integer>> kind =
            Objects.requireNonNullElse(idle.ceilingEntry(holeEnd - coveredTo), idle.lastEntry());
        positions[lineup.inputIndex[kind.getValue().pop()]] = coveredTo;
        coveredTo += kind.getKey();
        if (kind.getValue().isEmpty()) {
          idle.remove(kind.getKey());
        }
      }
      coveredTo =
          step < needed.size() ? Math.max(coveredTo, lineup.ends[needed.get(step)]) : coveredTo;
    }
    return Optional.of(positions);
  }

  /** In ascending order: from each point, the interval that reaches furthest. */
  private static List<Integer> needed(Lineup lineup) {
    List<Integer> needed = new ArrayList<>();
    long end = lineup.task.target().end();
    long reached = lineup.task.target().start();
    for (int i = 0; i < lineup.n && reached < end && lineup.starts[i] < end; ) {
      long from = Math.max(reached, lineup.starts[i]);
      int furthest = i;
      for (; i < lineup.n && lineup.starts[i] <= from; i++) {
        furthest = lineup.ends[i] > lineup.ends[furthest] ? i : furthest;
      }
      if (lineup.ends[furthest] > reached) {
        needed.add(furthest);
        reached = lineup.ends[furthest];
      }
    }
    return needed;
  }
}

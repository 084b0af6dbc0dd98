package movingintervals.algorithms;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Free stretches of the line. An interval takes the left end of the tightest that it fits in. */
final class FreeGaps {
  /** The starts of the gaps, by their width. */
  private final NavigableMap<Long, Deque<Long>> gaps = new TreeMap<>();

  void add(long start, long width) {
    if (width > 0) {
      gaps.computeIfAbsent(width, unused -> new ArrayDeque<>()).add(start);
    }
  }

  Optional<Long> take(long length) {
    Map.Entry<Long, Deque<Long>> tightest = gaps.ceilingEntry(length);
    if (tightest == null) {
      return Optional.empty();
    }
    long width = tightest.getKey();
    long start = tightest.getValue().pop();
    if (tightest.getValue().isEmpty()) {
      gaps.remove(width);
    }
    add(start + length, width - length);
    return Optional.of(start);
  }
}

package movingintervals.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A task with mixed lengths, sorted for a sweep from left to right, and with bounds on the moves
 * that the rest of a sweep will need. A kind is one of the distinct lengths.
 */
final class Lineup {
  final Task task;
  final int n;
  final int[] inputIndex;
  final long[] starts;
  final long[] ends;
  final int[] kinds;

  /** The length of each kind, ascending. */
  final long[] lengths;

  final int[] countOfKind;

  /** For each interval, the first that starts at or after its end. */
  final int[] nextDisjoint;

  /** Of the intervals from this one on, at least so many move: they clash, or lie out of bounds. */
  final int[] mustMove;

  /**
   * At least so many intervals are laid into parts of the target that are bare, after this start.
   */
  final int[] mustFill;

  /** No arrangement has fewer moves. */
  final int fewestMoves;

  Lineup(Task task) {
    this.task = task;
    Intervals intervals = task.intervals();
    n = intervals.size();
    inputIndex = IndexSort.by(n, intervals::start);
    starts = Arrays.stream(inputIndex).mapToLong(intervals::start).toArray();
    ends = Arrays.stream(inputIndex).mapToLong(intervals::end).toArray();
    lengths = Arrays.stream(inputIndex).mapToLong(intervals::length).sorted().distinct().toArray();
    kinds =
        Arrays.stream(inputIndex)
            .map(i -> Arrays.binarySearch(lengths, intervals.length(i)))
            .toArray();
    countOfKind = new int[lengths.length];
    Arrays.stream(kinds).forEach(kind -> countOfKind[kind]++);
    nextDisjoint = Arrays.stream(ends).mapToInt(end -> firstAtLeast(starts, n, end)).toArray();
    mustMove = new int[n + 1];
    for (int i = n - 1; i >= 0 && task.goal() != Goal.COVER; i--) {
      mustMove[i] = Math.min(1 + mustMove[i + 1], mayStay(i) ? mustMoveIfKept(i) : n);
    }
    mustFill = new int[n + 1];
    fewestMoves = Math.max(mustMove[0], task.goal().coversTarget() ? boundFills() : 0);
  }

  /** Whether some arrangement has room for this interval where it is. */
  boolean mayStay(int i) {
    return switch (task.goal()) {
      case COVER -> true;
      case PACK -> starts[i] >= task.target().start() && ends[i] <= task.target().end();
      default ->
          starts[i] >= task.earliestBlockStart()
              && ends[i] <= task.latestBlockStart() + task.totalLength();
    };
  }

  /** How many of the later intervals move at least, if this one stays and may not be overlapped. */
  int mustMoveIfKept(int i) {
    return nextDisjoint[i] - i - 1 + mustMove[nextDisjoint[i]];
  }

  /** Fills {@link #mustFill}, and returns the bound for the whole target. */
  private int boundFills() {
    long[] holeStarts = new long[n + 1];
    long[] holeEnds = new long[n + 1];
    int holes = 0;
    long coveredTo = task.target().start();
    for (int i = 0; i <= n; i++) {
      long next = i < n ? Math.min(starts[i], task.target().end()) : task.target().end();
      if (next > coveredTo) {
        holeStarts[holes] = coveredTo;
        holeEnds[holes++] = next;
      }
      coveredTo = i < n ? Math.max(coveredTo, ends[i]) : coveredTo;
    }
    // Bare points that lie the longest length apart need an interval each.
    long longest = lengths[lengths.length - 1];
    int[] fromHole = new int[holes + 1];
    for (int hole = holes - 1; hole >= 0; hole--) {
      long points = (holeEnds[hole] - holeStarts[hole] + longest - 1) / longest;
      fromHole[hole] =
          (int) points
              + fromHole[firstAtLeast(holeStarts, holes, holeStarts[hole] + points * longest)];
    }
    for (int i = 0; i < n; i++) {
      // An interval laid in front of this one may reach a longest length past its start.
      long untouched = task.goal() == Goal.COVER ? starts[i] + longest : starts[i];
      mustFill[i] = fromHole[firstAtLeast(holeStarts, holes, untouched)];
    }
    long bare =
        IntStream.range(0, holes).mapToLong(hole -> holeEnds[hole] - holeStarts[hole]).sum();
    return Math.max(fromHole[0], fewestThatAddUpTo(bare));
  }

  private int fewestThatAddUpTo(long total) {
    int count = 0;
    for (int kind = lengths.length - 1; kind >= 0 && total > 0; kind--) {
      long copies = Math.min(countOfKind[kind], (total - 1) / lengths[kind] + 1);
      count += (int) copies;
      total -= copies * lengths[kind];
    }
    return count;
  }

  private static int firstAtLeast(long[] sorted, int size, long value) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (sorted[middle] < value) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}

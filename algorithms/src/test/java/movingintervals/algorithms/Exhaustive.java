package movingintervals.algorithms;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Two searches that know nothing but the goals. Both return -1 where no arrangement exists. */
final class Exhaustive {
  private static final int NEVER = 1000;

  private Exhaustive() {}

  /** Whether the goal holds, decided point by point. For small coordinates only. */
  static boolean holdsPointwise(Goal goal, Interval target, Intervals intervals, long[] positions) {
    int from = (int) Math.min(target.start(), Arrays.stream(positions).min().orElseThrow());
    int[] depth = new int[64];
    for (int i = 0; i < positions.length; i++) {
      for (int step = 0; step < intervals.length(i); step++) {
        depth[(int) positions[i] + step - from]++;
      }
    }
    boolean disjoint = true;
    boolean inside = true;
    boolean covers = true;
    int pieces = 0;
    for (int at = 0; at < depth.length; at++) {
      boolean inTarget = at + from >= target.start() && at + from < target.end();
      disjoint &= depth[at] <= 1;
      inside &= inTarget || depth[at] == 0;
      covers &= !inTarget || depth[at] > 0;
      pieces += depth[at] > 0 && (at == 0 || depth[at - 1] == 0) ? 1 : 0;
    }
    boolean joined = disjoint && pieces == 1;
    return switch (goal) {
      case PACK -> disjoint && inside;
      case COVER -> covers;
      case JOIN -> joined;
      case J_PACK -> joined && inside;
      case J_COVER -> joined && covers;
      case TILE -> joined && inside && covers;
    };
  }

  /** Lets every interval stay, or go to any integer from -reach to reach. */
  static int byPositions(Arranger judge, Intervals intervals, int reach) {
    long[] positions = IntStream.range(0, intervals.size()).mapToLong(intervals::start).toArray();
    int fewest = place(judge, intervals, positions, 0, reach);
    return fewest >= NEVER ? -1 : fewest;
  }

  private static int place(
      Arranger judge, Intervals intervals, long[] positions, int index, int reach) {
    if (index == positions.length) {
      return judge.isReachedBy(intervals, positions) ? 0 : NEVER;
    }
    int fewest = place(judge, intervals, positions, index + 1, reach);
    for (long x = -reach; x <= reach && fewest > 1; x++) {
      positions[index] = x;
      fewest = Math.min(fewest, 1 + place(judge, intervals, positions, index + 1, reach));
    }
    positions[index] = intervals.start(index);
    return fewest;
  }

  /** Tries every order from left to right, in which each interval stays or abuts the one before. */
  static int byOrders(Goal goal, Interval target, Intervals intervals) {
    int n = intervals.size();
    int fewest = NEVER;
    if (goal == Goal.PACK || goal == Goal.COVER) {
      fewest = extend(goal, target, intervals, 0, target.start());
    } else {
      long total = widthOf(intervals, (1 << n) - 1);
      for (int set = 0; set < 1 << n; set++) {
        // The block starts on the target, or this set lies just before some interval that stays.
        for (int i = -1; i < n; i++) {
          long start = i < 0 ? target.start() : intervals.start(i) - widthOf(intervals, set);
          boolean inside = start >= target.start() && start + total <= target.end();
          boolean covers = start <= target.start() && start + total >= target.end();
          if ((inside || goal == Goal.JOIN || goal == Goal.J_COVER)
              && (covers || goal == Goal.JOIN || goal == Goal.J_PACK)) {
            fewest = Math.min(fewest, BruteForce.tile(shifted(intervals, -start)).moved());
          }
        }
      }
    }
    return fewest >= NEVER ? -1 : fewest;
  }

  private static int extend(
      Goal goal, Interval target, Intervals intervals, int used, long reached) {
    boolean packs = goal == Goal.PACK;
    if (packs ? reached > target.end() : reached >= target.end()) {
      return packs ? NEVER : 0;
    }
    int fewest = packs && used == (1 << intervals.size()) - 1 ? 0 : NEVER;
    for (int i = 0; i < intervals.size() && fewest > 0; i++) {
      if ((used >> i & 1) == 0) {
        if (packs
            ? intervals.start(i) >= reached
            : intervals.start(i) <= reached && intervals.end(i) > reached) {
          fewest =
              Math.min(fewest, extend(goal, target, intervals, used | 1 << i, intervals.end(i)));
        }
        if (fewest > 1) {
          fewest =
              Math.min(
                  fewest,
                  1
                      + extend(
                          goal, target, intervals, used | 1 << i, reached + intervals.length(i)));
        }
      }
    }
    return fewest;
  }

  private static long widthOf(Intervals intervals, int set) {
    return IntStream.range(0, intervals.size())
        .filter(i -> (set >> i & 1) == 1)
        .mapToLong(intervals::length)
        .sum();
  }

  static Intervals shifted(Intervals intervals, long by) {
    return Intervals.of(
        IntStream.range(0, intervals.size()).mapToLong(i -> intervals.start(i) + by).toArray(),
        IntStream.range(0, intervals.size()).mapToLong(i -> intervals.end(i) + by).toArray());
  }
}

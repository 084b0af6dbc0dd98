package movingintervals.algorithms;

import java.util.Arrays;

/**
 * The fewest moves straight from the definitions, as a second opinion on small inputs. The target
 * is [0, target). Nothing here uses remainders, ranks, penalties or stocks.
 */
public final class BruteForce {
  /** The most intervals that these methods take. */
  public static final int MAX_INTERVALS = 16;

  private BruteForce() {}

  /** J-Pack for one length: tries every block that has some interval in some slot. O(n⁴). */
  public static int jPack(long[] starts, long length, long target) {
    int n = requireSolvable(Goal.J_PACK, starts, length, target);
    int fewest = n;
    for (long anchor : starts) {
      for (int anchorSlot = 0; anchorSlot < n && anchor >= 0; anchorSlot++) {
        long blockStart = anchor - anchorSlot * length;
        if (blockStart >= 0 && blockStart <= target - n * length) {
          fewest = Math.min(fewest, emptySlots(starts, length, blockStart));
        }
      }
    }
    return fewest;
  }

  /** Cover for one length: tries every set of intervals to move into the gaps. O(2ⁿ n). */
  public static int cover(long[] starts, long length, long target) {
    return fewestOfAllSets(Goal.COVER, starts, length, target);
  }

  /** Pack for one length: tries every set of intervals to move into the gaps. O(2ⁿ n). */
  public static int pack(long[] starts, long length, long target) {
    return fewestOfAllSets(Goal.PACK, starts, length, target);
  }

  /** Tile for any lengths, on [0, their sum): tries every set as the leftmost ones. O(2ⁿ n). */
  public static Arrangement tile(Intervals intervals) {
    int n = requireFew(intervals.size());
    if (intervals.totalLength() == Intervals.HUGE) {
      throw new IllegalArgumentException("the intervals together are too long");
    }
    long[] width = new long[1 << n];
    int[] moves = new int[1 << n];
    int[] rightmost = new int[1 << n];
    for (int set = 1; set < 1 << n; set++) {
      moves[set] = Integer.MAX_VALUE;
      for (int i = 0; i < n; i++) {
        int before = set & ~(1 << i);
        int cost = moves[before] + (intervals.start(i) == width[before] ? 0 : 1);
        if (before != set && cost < moves[set]) {
          moves[set] = cost;
          rightmost[set] = i;
          width[set] = width[before] + intervals.length(i);
        }
      }
    }
    long[] positions = new long[n];
    for (int set = (1 << n) - 1; set > 0; set ^= 1 << rightmost[set]) {
      positions[rightmost[set]] = width[set] - intervals.length(rightmost[set]);
    }
    return new Arrangement(intervals, positions);
  }

  private static int fewestOfAllSets(Goal goal, long[] starts, long length, long target) {
    int n = requireSolvable(goal, starts, length, target);
    long[] sorted = starts.clone();
    Arrays.sort(sorted);
    int fewest = n;
    for (int moving = 0; moving < 1 << n; moving++) {
      if (Integer.bitCount(moving) < fewest
          && (goal == Goal.PACK
              ? canPack(sorted, moving, length, target)
              : canCover(sorted, moving, length, target))) {
        fewest = Integer.bitCount(moving);
      }
    }
    return fewest;
  }

  private static int emptySlots(long[] starts, long length, long blockStart) {
    int empty = 0;
    for (int slot = 0; slot < starts.length; slot++) {
      boolean occupied = false;
      for (long x : starts) {
        occupied |= x == blockStart + slot * length;
      }
      empty += occupied ? 0 : 1;
    }
    return empty;
  }

  /** Lays each moving interval at the leftmost point that is still bare. */
  private static boolean canCover(long[] sorted, int moving, long length, long target) {
    int inHand = Integer.bitCount(moving);
    long bare = 0;
    int next = 0;
    while (bare < target) {
      if (next < sorted.length && sorted[next] <= bare) {
        if ((moving >> next & 1) == 0) {
          bare = Math.max(bare, sorted[next] + length);
        }
        next++;
      } else if (inHand > 0) {
        inHand--;
        bare += length;
      } else {
        return false;
      }
    }
    return true;
  }

  /** Counts the moving intervals that fit between the others. */
  private static boolean canPack(long[] sorted, int moving, long length, long target) {
    long room = 0;
    long free = 0;
    for (int i = 0; i < sorted.length; i++) {
      if ((moving >> i & 1) == 0) {
        if (sorted[i] < free || sorted[i] + length > target) {
          return false;
        }
        room += (sorted[i] - free) / length;
        free = sorted[i] + length;
      }
    }
    return room + (target - free) / length >= Integer.bitCount(moving);
  }

  private static int requireSolvable(Goal goal, long[] starts, long length, long target) {
    long total = Intervals.ofLength(length, starts).totalLength();
    if (goal == Goal.COVER ? total < target : total > new Interval(0, target).length()) {
      throw new IllegalArgumentException(
          "no "
              + goal
              + " has "
              + starts.length
              + " intervals of length "
              + length
              + " and a target of length "
              + target);
    }
    return requireFew(starts.length);
  }

  private static int requireFew(int n) {
    if (n > MAX_INTERVALS) {
      throw new IllegalArgumentException(
          "the brute force takes at most " + MAX_INTERVALS + " intervals, not " + n);
    }
    return n;
  }
}

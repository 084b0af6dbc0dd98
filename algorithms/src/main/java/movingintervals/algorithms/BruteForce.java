package movingintervals.algorithms;

import java.util.Arrays;

/**
 * The fewest moves straight from each definition, for checking {@link EqualLengths} on small
 * inputs. Nothing here uses remainders, ranks or penalties.
 */
public final class BruteForce {
  /** The most intervals that these methods take. */
  public static final int MAX_INTERVALS = 16;

  private BruteForce() {}

  /** Tries every block that has some interval in some slot. O(n⁴). */
  public static int jPack(long[] starts, long length, long target) {
    int n = requireFew(starts);
    Preconditions.requirePackable(n, length, target);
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

  /** Tries every set of intervals to move, and fills the gaps left by the others. O(2ⁿ n). */
  public static int cover(long[] starts, long length, long target) {
    int n = requireFew(starts);
    Preconditions.requireCoverable(n, length, target);
    long[] sorted = starts.clone();
    Arrays.sort(sorted);
    int fewest = n;
    for (int moving = 0; moving < 1 << n; moving++) {
      if (Integer.bitCount(moving) < fewest && canCover(sorted, moving, length, target)) {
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

  private static int requireFew(long[] starts) {
    if (starts.length > MAX_INTERVALS) {
      throw new IllegalArgumentException(
          "the brute force takes at most " + MAX_INTERVALS + " intervals, not " + starts.length);
    }
    return starts.length;
  }
}

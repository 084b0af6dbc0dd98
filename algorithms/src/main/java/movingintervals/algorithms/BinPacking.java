package movingintervals.algorithms;

import java.util.Arrays;

/** Section 5.1: the items are piled up at 0, and a separator of length 1 closes each bin. */
final class BinPacking {
  private final long[] items;
  private final int bins;
  private final long capacity;

  BinPacking(long[] items, int bins, long capacity) {
    if (bins < 1 || capacity < 1 || capacity >= Interval.MAX_COORDINATE / bins) {
      throw new IllegalArgumentException(
          "the bins and their capacity must be positive, and together shorter than "
              + Interval.MAX_COORDINATE);
    }
    Reduction.requireRoomFor((double) items.length + bins);
    long room = bins * capacity;
    for (long item : items) {
      if (item < 1 || item > capacity) {
        throw new IllegalArgumentException(
            "an item of size " + item + " is not between 1 and the capacity " + capacity);
      }
      room = Math.max(-1, room - item);
    }
    if (room != 0) {
      throw new IllegalArgumentException(
          "the items must add up to exactly "
              + bins * capacity
              + ", but "
              + (room < 0
                  ? "are more"
                  : "are " + room + " short; items of size 1 can make that up"));
    }
    this.items = items;
    this.bins = bins;
    this.capacity = capacity;
  }

  Reduction reduction() {
    long[] starts = starts();
    long[] ends = new long[starts.length];
    Arrays.setAll(ends, i -> i < items.length ? items[i] : starts[i] + 1);
    return new Reduction(Intervals.of(starts, ends), items.length - 1, this::positions);
  }

  private long[] starts() {
    long[] starts = new long[items.length + bins];
    for (int bin = 0; bin < bins; bin++) {
      starts[items.length + bin] = bin * (capacity + 1) + capacity;
    }
    return starts;
  }

  private long[] positions(long[] binOfItem) {
    if (binOfItem.length != items.length) {
      throw new IllegalArgumentException(
          "a packing names a bin for each of the "
              + items.length
              + " items, not "
              + binOfItem.length);
    }
    long[] positions = starts();
    long[] loads = new long[bins];
    for (int item = 0; item < items.length; item++) {
      if (binOfItem[item] < 0 || binOfItem[item] >= bins) {
        throw new IllegalArgumentException(
            "there is no bin " + binOfItem[item] + "; they are 0 to " + (bins - 1));
      }
      int bin = (int) binOfItem[item];
      positions[item] = bin * (capacity + 1) + loads[bin];
      loads[bin] += items[item];
      if (loads[bin] > capacity) {
        throw new IllegalArgumentException("bin " + bin + " holds more than " + capacity);
      }
    }
    return positions;
  }
}

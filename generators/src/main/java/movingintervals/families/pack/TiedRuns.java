package movingintervals.families.pack;

import java.util.Arrays;
import java.util.stream.LongStream;
import movingintervals.families.common.Hull;
import movingintervals.families.common.Layout;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;
import movingintervals.generators.SeededRandom;
import org.apache.commons.lang3.ArrayUtils;

/** Pack: runs of "weight" ferries on random levels, with d at a chosen place on the hull. */
final class TiedRuns {
  /** How far a run starts from the one before. */
  private enum Pace {
    /** They never overlap. */
    APART,
    /** They may overlap where the remainder falls. */
    CLOSE,
    /** Anything from the same slot on. */
    CROWDED
  }

  private TiedRuns() {}

  static Generated generate(Parameters p) {
    SeededRandom random = p.random();
    int n = p.count("n", 2, Long.MAX_VALUE);
    int weight = p.count("weight", 1, n / 2);
    long length = p.number("l", 1, Layout.maxTarget(p) / (2L * n + 1));
    long[] levels = Hull.levels(p, n, length);
    Pace pace = p.choice("pace", Pace.class);
    long tail = levels[random.index(levels.length)];
    LongStream.Builder runs = LongStream.builder();
    for (long slot = 0, placed = 0; slot + weight < n && placed + weight <= n; placed += weight) {
      long first = slot * length + levels[random.index(levels.length)];
      LongStream.range(0, weight).forEach(member -> runs.add(first + member * length));
      slot +=
          switch (pace) {
            case APART -> weight + 1L;
            case CLOSE -> weight + random.between(0, 1);
            case CROWDED -> random.between(0, weight + 1L);
          };
    }
    long[] starts = runs.build().sorted().toArray();
    Hull.Point point = hullOf(starts, length, n * length + tail).choose(p, n);
    Layout layout = new Layout(p, n, length, (n + point.drops()) * length + tail);
    Arrays.stream(starts).forEach(layout::add);
    layout.fill(layout::outside);
    return layout.finishWithAnswer(n - point.kept());
  }

  /** Further slots at the end of the quay do not change it. */
  private static Hull hullOf(long[] starts, long length, long end) {
    long[] items = ArrayUtils.add(ArrayUtils.addFirst(starts, -length), end);
    int[] ready = new int[items.length];
    for (int item = 1, clear = 0; item < items.length; item++) {
      while (items[clear] + length <= items[item]) {
        clear++;
      }
      ready[item] = clear;
    }
    return new Hull(Arrays.stream(items).map(x -> Math.floorMod(x, length)).toArray(), ready);
  }
}

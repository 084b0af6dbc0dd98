package movingintervals.families.torty;

import java.util.HashMap;
import java.util.Map;
import movingintervals.families.common.Layout;

/** Fills up an input of Torty without disturbing the block that has been planted in it. */
final class BlockPadding {
  private static final int ATTEMPTS = 4;

  private final Layout layout;
  private final int most;
  private final Map<Long, Integer> members = new HashMap<>();

  /** No remainder will get more than {@code most} new positions. */
  BlockPadding(Layout layout, int most) {
    this.layout = layout;
    this.most = most;
  }

  /** Keeps new positions off the remainder of x. */
  void reserve(long x) {
    members.put(Math.floorMod(x, layout.length), most);
  }

  void fill() {
    layout.fill(this::next);
  }

  private long next() {
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      long x = layout.random.between(0, layout.target - layout.length);
      if (members.merge(x % layout.length, 1, Integer::sum) <= most) {
        return x;
      }
    }
    return layout.outside();
  }
}

package movingintervals.algorithms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The longest chain of Cover, one allowed drop at a time (section 3.2 of the paper). Layer d holds,
 * for each point, the most steps of a chain that ends there with at most d drops.
 */
final class ChainLayers {
  private static final int NO_CHAIN = Integer.MIN_VALUE / 2;
  private static final long CELLS_BEFORE_ESTIMATING = 2_000_000;

  private final Chains chains;
  private final Meter meter;
  private final int last;
  private final List<int[]> layers = new ArrayList<>();

  ChainLayers(Chains chains, Meter meter) {
    this.chains = chains;
    this.meter = meter;
    this.last = chains.last;
  }

  boolean[] longest() {
    int dropsOfAll = 0;
    for (int point = 0; point < last; point++) {
      dropsOfAll += chains.drop(point, point + 1);
    }
    int count = Math.min(chains.maxDrops, dropsOfAll) + 1;
    meter.begin("a search in " + count + " layers", 0);
    int[] layer = new int[last + 1];
    Arrays.fill(layer, NO_CHAIN);
    while (layers.size() < count) {
      double secondsALayer =
          meter.steps() < CELLS_BEFORE_ESTIMATING ? 0 : meter.seconds() / layers.size();
      meter.expect(
          secondsALayer * (count - layers.size()), (double) count * layer.length * Integer.BYTES);
      layer = layerAfter(layer);
      layers.add(layer);
      meter.step(layer.length);
    }
    return traceBack();
  }

  private int[] layerAfter(int[] previous) {
    int[] layer = new int[last + 1];
    PrefixMaxima rising = new PrefixMaxima(last + 1);
    long dropping = NO_CHAIN;
    for (int point = 1; point <= last; point++) {
      rising.offer(chains.ranks[point - 1], layer[point - 1]);
      dropping = Math.max(dropping, previous[point - 1]);
      long best = Math.max(dropping, rising.below(chains.ranks[point]));
      layer[point] = best < 0 ? NO_CHAIN : (int) best + 1;
    }
    return layer;
  }

  private boolean[] traceBack() {
    boolean[] chosen = new boolean[last + 1];
    chosen[last] = true;
    int dropsLeft = layers.size() - 1;
    for (int point = last - 1, next = last; point >= 0; point--) {
      int before = dropsLeft - chains.drop(point, next);
      if (before >= 0 && layers.get(before)[point] + 1 == layers.get(dropsLeft)[next]) {
        chosen[point] = true;
        next = point;
        dropsLeft = before;
      }
    }
    return chosen;
  }
}

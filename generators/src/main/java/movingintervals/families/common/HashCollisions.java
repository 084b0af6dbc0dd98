package movingintervals.families.common;

import java.util.Arrays;
import java.util.stream.LongStream;
import movingintervals.generators.Generated;
import movingintervals.generators.Parameters;

/** Left ends that make the hash tables of standard libraries quadratic. */
final class HashCollisions {
  /** Python's sets look at this many neighbouring entries before they jump; dictionaries at one. */
  private static final int NEIGHBOURS = 10;

  private HashCollisions() {}

  /**
   * Runs of consecutive left ends, whose starts are equal modulo a hash table's number of buckets.
   * There must be few enough keys for the table to stay at that size; the rest of the input looks
   * them up again. Runs of one fill a chained bucket, and long ones jam linear probing.
   */
  static Generated buckets(Parameters p, Layout layout) {
    long buckets = p.number("buckets", 1, layout.target);
    int run = p.count("run", 1, Math.min(layout.n, buckets));
    int keys = p.count("keys", 1, Math.min(layout.n / run, layout.target / buckets));
    long offset = layout.random.between(0, buckets - run);
    for (long multiple : layout.random.distinct(keys, 0, layout.target / buckets - 1)) {
      LongStream.range(0, run).forEach(step -> layout.add(multiple * buckets + offset + step));
    }
    layout.fill(layout::existing);
    return layout.finish();
  }

  /**
   * Takes up the path along which Python's sets and dictionaries look for the key 0, and then
   * repeats that key. The path is i to 5i + 1 modulo the table's size, a power of two, so following
   * it modulo a large power of two serves every size.
   */
  static Generated probes(Parameters p, Layout layout) {
    long modulus = Long.highestOneBit(layout.target);
    long[] keys = new long[p.count("keys", 0, layout.n)];
    int run = p.count("run", 1, NEIGHBOURS);
    long entry = 0;
    for (int i = 0; i < keys.length; i++) {
      long key = (entry + i % run) % modulus;
      keys[i] = key == 0 ? modulus : key;
      if (i % run == run - 1) {
        entry = (5 * entry + 1) % modulus;
      }
    }
    layout.random.shuffle(keys);
    Arrays.stream(keys).forEach(layout::add);
    layout.fill(() -> 0);
    return layout.finishAsBuilt();
  }
}

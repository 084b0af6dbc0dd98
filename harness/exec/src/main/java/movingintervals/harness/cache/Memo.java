package movingintervals.harness.cache;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import movingintervals.harness.support.Lazy;
import org.apache.commons.lang3.function.FailableSupplier;

/** An in-memory cache that computes each value once. Thread-safe. */
public final class Memo<K extends Record, V> {
  private final Map<K, Lazy<V>> values = new ConcurrentHashMap<>();

  public V get(K key, FailableSupplier<V, IOException> compute) throws IOException {
    V value = values.computeIfAbsent(key, any -> new Lazy<>(compute)).get();
    // The supplier may hold a large input, so it is dropped.
    values.put(key, new Lazy<>(() -> value));
    return value;
  }
}

package movingintervals.harness.problem;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.LongStream;
import movingintervals.generators.Seed;
import movingintervals.generators.SeededRandom;

/** The root of all randomness in tests. Each name gets an unrelated stream from it. */
public final class TestSeed {
  private static final Map<String, CompletableFuture<Seed>> STRETCHED = new ConcurrentHashMap<>();

  private final CompletableFuture<Seed> seed;

  public TestSeed(String text) {
    // Key stretching is slow on purpose, so it runs once, while the command sets up other things.
    seed =
        STRETCHED.computeIfAbsent(
            text,
            any ->
                CompletableFuture.supplyAsync(
                    () -> new Seed(text), task -> new Thread(task).start()));
  }

  public SeededRandom stream(String name) {
    return seed.join().stream(name);
  }

  /** Sixty-three bits of a name's stream. */
  public long number(String name) {
    return stream(name).between(0, Long.MAX_VALUE);
  }

  /** The numbers below the count, in an order that depends on the name. */
  public long[] shuffled(String name, int count) {
    long[] order = LongStream.range(0, count).toArray();
    stream(name).shuffle(order);
    return order;
  }

  /** A label that distinguishes seeds without revealing them. */
  public String fingerprint() {
    return seed.join().fingerprint();
  }
}

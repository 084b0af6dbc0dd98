package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.Stream;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Cores;
import org.apache.commons.lang3.function.FailableBiFunction;

/** A sieve for each core. */
public final class Sieves implements AutoCloseable {
  private final List<Sieve> all;

  private final Cores cores;

  public Sieves(Hunt hunt) {
    cores = hunt.judge().cores();
    all = Stream.generate(() -> new Sieve(hunt)).limit(hunt.judge().jobs()).toList();
  }

  /** For work that the other cores have to leave alone. */
  public Sieve first() {
    return all.get(0);
  }

  /** Hands out the items in their order, and returns the results in that order. */
  public <T, R> List<R> map(List<T> items, FailableBiFunction<Sieve, T, R, IOException> task)
      throws IOException {
    Queue<Sieve> idle = new ConcurrentLinkedQueue<>(all);
    return cores.map(
        items,
        item -> {
          Sieve sieve = idle.remove();
          try {
            return task.apply(sieve, item);
          } finally {
            idle.add(sieve);
          }
        });
  }

  @Override
  public void close() throws IOException {
    for (Sieve sieve : all) {
      sieve.close();
    }
  }
}

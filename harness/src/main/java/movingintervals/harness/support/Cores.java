package movingintervals.harness.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.apache.commons.lang3.Validate;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * The machine's cores, which all work that is timed, or could disturb what is, has to share. Each
 * batch of tasks gets one before any gets a second, so a batch runs ahead only on cores that would
 * else be idle. Thread-safe.
 */
public final class Cores {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(BasicThreadFactory.builder().daemon(true).build());
  private static final ThreadLocal<Boolean> ON_A_CORE = ThreadLocal.withInitial(() -> false);

  private final int count;
  private final List<Batch> batches = new ArrayList<>();
  private int busy;
  private int waitingForAll;

  public Cores(int count) {
    this.count = count;
  }

  public int count() {
    return count;
  }

  public synchronized Batch newBatch() {
    Batch batch = new Batch();
    batches.add(batch);
    return batch;
  }

  /** Applies a task to every item, and returns the results in the items' order. */
  public <T, R> List<R> map(List<T> items, FailableFunction<T, R, IOException> task)
      throws IOException {
    try (Batch batch = newBatch()) {
      return Workers.awaitAll(
          items.stream().map(item -> batch.start(() -> task.apply(item))).toList());
    }
  }

  public <R> R onOne(FailableSupplier<R, IOException> task) throws IOException {
    try (Batch batch = newBatch()) {
      return Workers.await(batch.start(task));
    }
  }

  /** Does a task once every core is idle, and keeps them so. */
  public <R> R alone(FailableSupplier<R, IOException> task) throws IOException {
    Validate.validState(!ON_A_CORE.get(), "a task would wait for its own core");
    takeAll();
    try {
      return task.get();
    } finally {
      release(count);
    }
  }

  private synchronized void takeAll() throws InterruptedIOException {
    waitingForAll++;
    try {
      while (busy > 0) {
        wait();
      }
      busy = count;
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } finally {
      waitingForAll--;
      dispatch();
    }
  }

  private synchronized void release(int cores) {
    busy -= cores;
    notifyAll();
    dispatch();
  }

  /** Among batches with equally many cores, the oldest goes first. */
  private synchronized void dispatch() {
    while (busy < count && waitingForAll == 0) {
      Optional<Batch> next =
          batches.stream()
              .filter(batch -> !batch.waiting.isEmpty())
              .min(Comparator.comparingInt(batch -> batch.running.size()));
      if (next.isEmpty()) {
        return;
      }
      busy++;
      next.get().runNext();
    }
  }

  /**
   * Tasks that start in their order. Closing ends those that are left, and waits for them to clean
   * up.
   */
  public final class Batch implements AutoCloseable {
    private final Queue<FutureTask<?>> waiting = new ArrayDeque<>();
    private final List<FutureTask<?>> running = new ArrayList<>();

    private Batch() {}

    /** A task that has a core does its own parts at once, as it must not wait for another. */
    public <R> Future<R> start(FailableSupplier<R, IOException> work) {
      FutureTask<R> task = new FutureTask<>(work::get);
      if (ON_A_CORE.get()) {
        task.run();
        return task;
      }
      synchronized (Cores.this) {
        waiting.add(task);
        dispatch();
      }
      return task;
    }

    private void runNext() {
      FutureTask<?> task = waiting.remove();
      running.add(task);
      THREADS.execute(
          () -> {
            ON_A_CORE.set(true);
            task.run();
            synchronized (Cores.this) {
              running.remove(task);
              release(1);
            }
          });
    }

    @Override
    public void close() {
      boolean interrupted = false;
      synchronized (Cores.this) {
        batches.remove(this);
        Stream.concat(waiting.stream(), running.stream()).forEach(task -> task.cancel(true));
        while (!running.isEmpty()) {
          try {
            Cores.this.wait();
          } catch (InterruptedException e) {
            interrupted = true;
          }
        }
      }
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}

package movingintervals.harness.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Threads for one piece of parallel work. Closing interrupts what still runs and waits for it to
 * clean up. Throughout the harness an interrupt travels as an {@link InterruptedIOException}.
 */
public final class Workers implements AutoCloseable {
  private final ExecutorService pool;

  public Workers(int threads) {
    pool = Executors.newFixedThreadPool(threads);
  }

  /** Applies a task to every item, and returns the results in the items' order. */
  public static <T, R> List<R> map(
      int threads, List<T> items, FailableFunction<T, R, IOException> task) throws IOException {
    try (Workers workers = new Workers(threads)) {
      return awaitAll(workers.startEach(items, task));
    }
  }

  /** Cuts a list into tasks of at most this size. */
  public static <T> List<List<T>> inParts(List<T> items, int size) {
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
        .toList();
  }

  public static void requireNoInterrupt() throws InterruptedIOException {
    if (Thread.interrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Waits for a result, and throws what the task threw. */
  public static <R> R await(Future<R> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      return ExceptionUtils.rethrow(e.getCause());
    }
  }

  static <R> List<R> awaitAll(List<Future<R>> futures) throws IOException {
    List<R> results = new ArrayList<>();
    for (Future<R> future : futures) {
      results.add(await(future));
    }
    return results;
  }

  public <T, R> List<Future<R>> startEach(List<T> items, FailableFunction<T, R, IOException> task) {
    return items.stream().map(item -> start(() -> task.apply(item))).toList();
  }

  public <R> Future<R> start(FailableSupplier<R, IOException> task) {
    return pool.submit(task::get);
  }

  @Override
  public void close() {
    pool.shutdownNow();
    boolean interrupted = false;
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.MINUTES);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}

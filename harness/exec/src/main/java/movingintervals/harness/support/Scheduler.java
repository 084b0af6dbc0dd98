package movingintervals.harness.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.function.FailableBooleanSupplier;
import org.apache.commons.lang3.function.FailableConsumer;
import org.apache.commons.lang3.function.FailableFunction;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Starts all parallel work, and shares the machine's cores among it. Every batch of tasks gets one
 * core before any batch gets a second, and a task whose program sleeps lends its core to another.
 * Thread-safe.
 */
public final class Scheduler {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(BasicThreadFactory.builder().daemon(true).build());
  private static final ThreadLocal<Optional<Core>> OWN_CORE =
      ThreadLocal.withInitial(Optional::empty);

  /**
   * Sleeping programs still take memory. With a single core, programs run strictly one at a time.
   */
  private static final int MOST_LOANS = 16;

  private final int count;
  private final List<Batch> batches = new ArrayList<>();
  private int busy;
  private int waitingForAll;
  private int lent;
  private boolean runsAlone;
  private boolean hasLent;
  private boolean hasEndedLoans;

  /** Tasks that gave up their core for a while. They get one back before any new task starts. */
  private int resuming;

  public Scheduler(int count) {
    this.count = count;
  }

  public int count() {
    return count;
  }

  /** Cuts a list into tasks of at most this size. */
  public static <T> List<List<T>> inParts(List<T> items, int size) {
    return IntStream.iterate(0, from -> from < items.size(), from -> from + size)
        .mapToObj(from -> items.subList(from, Math.min(items.size(), from + size)))
        .toList();
  }

  /**
   * Lends the calling task's core while its program sleeps, and takes it back at once when the
   * program wakes. Does nothing on a thread without a core.
   */
  public static void noteSleep(boolean isAsleep) {
    noteSleep(isAsleep, MOST_LOANS);
  }

  /** Like {@link #noteSleep(boolean)}, but lends only while fewer than so many cores are lent. */
  public static void noteSleep(boolean isAsleep, long mostLoans) {
    OWN_CORE.get().ifPresent(core -> core.lend(isAsleep, Math.min(MOST_LOANS, mostLoans)));
  }

  /**
   * For a task whose program has had to wait for a core. Programs that woke together may be the
   * cause. So if a core has been lent, no more are, and the task waits for a free core. Returns
   * whether it should then try again.
   */
  public synchronized boolean endLoans() throws InterruptedIOException {
    if (!hasLent || runsAlone || OWN_CORE.get().isEmpty()) {
      return false;
    }
    hasEndedLoans = true;
    exchangeForOne(1);
    return true;
  }

  /** Opens a batch for tasks that each use a core. */
  public Batch newBatch() {
    return open(new Batch(true, count));
  }

  /**
   * Opens a batch for tasks that only start other tasks and wait for them. They use no core
   * themselves.
   */
  public Batch newCoordinators(int mostAtOnce) {
    return open(new Batch(false, mostAtOnce));
  }

  private synchronized Batch open(Batch batch) {
    batches.add(batch);
    return batch;
  }

  /** Applies a task to every item, and returns the results in the items' order. */
  public <T, R> List<R> map(List<T> items, FailableFunction<T, R, IOException> task)
      throws IOException {
    try (Batch batch = newBatch()) {
      return batch.map(items, task);
    }
  }

  /** Works like {@link #map} for tasks that have no result. */
  public <T> void forEach(List<T> items, FailableConsumer<T, IOException> task) throws IOException {
    map(
        items,
        item -> {
          task.accept(item);
          return item;
        });
  }

  /**
   * Works like {@link #map} for tasks that only start other tasks. It runs one more task than there
   * are cores, because each often waits for a result.
   */
  public <T, R> List<R> coordinate(List<T> items, FailableFunction<T, R, IOException> task)
      throws IOException {
    try (Batch batch = newCoordinators(count + 1)) {
      return batch.map(items, task);
    }
  }

  public <R> R onOne(FailableSupplier<R, IOException> task) throws IOException {
    return map(List.of(task), FailableSupplier::get).get(0);
  }

  /**
   * Repeats a step on every core. A core stops when the step returns false on it. All cores stop if
   * a step throws.
   */
  public void repeat(FailableBooleanSupplier<IOException> step) throws IOException {
    AtomicBoolean failed = new AtomicBoolean();
    forEach(
        Collections.nCopies(count, step),
        own -> {
          try {
            while (!failed.get() && own.getAsBoolean()) {
              pauseIfWanted();
            }
          } catch (IOException | RuntimeException e) {
            failed.set(true);
            throw e;
          }
        });
  }

  /**
   * Waits until every core is idle, and runs a task while no other task runs. The caller may be a
   * task that has a core.
   */
  public <R> R alone(FailableSupplier<R, IOException> task) throws IOException {
    int own = OWN_CORE.get().isPresent() ? 1 : 0;
    noteSleep(false);
    takeAll(own);
    try {
      return task.get();
    } finally {
      synchronized (this) {
        runsAlone = false;
      }
      if (own == 0) {
        release(count);
      } else {
        exchangeForOne(count);
      }
    }
  }

  private synchronized void takeAll(int own) throws InterruptedIOException {
    waitingForAll++;
    release(own);
    try {
      // A sleeping program may wake at any time.
      while (busy > 0 || lent > 0) {
        wait();
      }
      busy = count;
      runsAlone = true;
    } catch (InterruptedException e) {
      busy += own;
      throw new InterruptedIOException("interrupted");
    } finally {
      waitingForAll--;
      release(0);
    }
  }

  private synchronized void pauseIfWanted() throws InterruptedIOException {
    noteSleep(false);
    if (waitingForAll > 0) {
      exchangeForOne(1);
    }
  }

  /**
   * Releases cores, lets every task that needs all cores run first, and then takes one core again.
   */
  private synchronized void exchangeForOne(int cores) throws InterruptedIOException {
    resuming++;
    release(cores);
    try {
      while (busy >= count || waitingForAll > 0) {
        wait();
      }
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } finally {
      resuming--;
      busy++;
    }
  }

  private synchronized void release(int cores) {
    busy -= cores;
    notifyAll();
    dispatch();
  }

  /** Among batches with equally many tasks running, the oldest goes first. */
  private synchronized void dispatch() {
    for (Optional<Batch> next = nextToStart(); next.isPresent(); next = nextToStart()) {
      next.get().runNext();
    }
  }

  private Optional<Batch> nextToStart() {
    boolean hasFreeCore = busy + resuming < count && waitingForAll == 0;
    return batches.stream()
        .filter(
            batch ->
                !batch.waiting.isEmpty()
                    && batch.running.size() < batch.mostAtOnce + lent
                    && (hasFreeCore || !batch.usesCores))
        .min(Comparator.comparingInt(batch -> batch.running.size()));
  }

  /** The core of one task. */
  private final class Core {
    private boolean isLent;

    void lend(boolean wanted, long mostLoans) {
      if (wanted == isLent) {
        return;
      }
      synchronized (Scheduler.this) {
        if (!wanted || (!runsAlone && !hasEndedLoans && count > 1 && lent < mostLoans)) {
          isLent = wanted;
          hasLent = true;
          lent += wanted ? 1 : -1;
          release(wanted ? 1 : -1);
        }
      }
    }
  }

  /**
   * Tasks that start in the order in which they were added. Closing the batch cancels the
   * unfinished tasks, and waits for them to clean up.
   */
  public final class Batch implements AutoCloseable {
    private final boolean usesCores;
    private final int mostAtOnce;
    private final Queue<FutureTask<?>> waiting = new ArrayDeque<>();
    private final List<FutureTask<?>> running = new ArrayList<>();

    private Batch(boolean usesCores, int mostAtOnce) {
      this.usesCores = usesCores;
      this.mostAtOnce = mostAtOnce;
    }

    /**
     * If the caller already has a core, the work runs at once on the caller's thread, because the
     * caller must not wait for another core.
     */
    public <R> Future<R> start(FailableSupplier<R, IOException> work) {
      FutureTask<R> task = new FutureTask<>(work::get);
      if (OWN_CORE.get().isPresent()) {
        task.run();
        return task;
      }
      synchronized (Scheduler.this) {
        waiting.add(task);
        dispatch();
      }
      return task;
    }

    public <T, R> List<Future<R>> startEach(
        List<T> items, FailableFunction<T, R, IOException> task) {
      return items.stream().map(item -> start(() -> task.apply(item))).toList();
    }

    /** Applies a task to every item, and returns the results in the items' order. */
    public <T, R> List<R> map(List<T> items, FailableFunction<T, R, IOException> task)
        throws IOException {
      List<R> results = new ArrayList<>();
      for (Future<R> future : startEach(items, task)) {
        results.add(Interrupts.await(future));
      }
      return results;
    }

    private void runNext() {
      FutureTask<?> task = waiting.remove();
      int cores = usesCores ? 1 : 0;
      busy += cores;
      running.add(task);
      THREADS.execute(
          () -> {
            OWN_CORE.set(usesCores ? Optional.of(new Core()) : Optional.empty());
            task.run();
            noteSleep(false);
            synchronized (Scheduler.this) {
              running.remove(task);
              release(cores);
            }
          });
    }

    @Override
    public void close() {
      boolean interrupted = false;
      synchronized (Scheduler.this) {
        batches.remove(this);
        Stream.concat(waiting.stream(), running.stream()).forEach(task -> task.cancel(true));
        while (!running.isEmpty()) {
          try {
            Scheduler.this.wait();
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

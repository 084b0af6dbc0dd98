package movingintervals.harness.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.support.FileTrees;

/**
 * A long-running program that the harness talks to through its stdin and stdout. A watchdog thread
 * ends the program when it exceeds its memory limit or a deadline, or when the thread that waits
 * for it is interrupted. Reading and writing then fail.
 */
public final class WorkerProcess implements AutoCloseable {
  private static final long WATCH_MS = 20;
  private static final int ROUNDS_BETWEEN_LOOKS = 15;

  /** Only a fallback limit for the kernel. Normally a deadline stops the program. */
  private static final long LIFETIME_CPU_MS = TimeUnit.HOURS.toMillis(1);

  private record Deadline(Thread waiter, long nanos) {}

  private final Path folder;
  private final Path pipe;
  private final RandomAccessFile bothEnds;
  private final SupervisedProcess process;
  private final CompletableFuture<Boolean> ended = new CompletableFuture<>();
  private volatile Optional<Deadline> deadline = Optional.empty();
  private volatile boolean closing;

  public WorkerProcess(Runner runner, Workspace workspace, Command command, long memoryKiB)
      throws IOException {
    folder = workspace.newFolder();
    pipe = folder.resolve("requests");
    Tools.SYSTEM.firstLineOf(List.of("mkfifo", "-m", "600", pipe.toString()));
    // Opening one end of a named pipe would block until the other is opened.
    bothEnds = new RandomAccessFile(pipe.toFile(), "rw");
    try {
      process = runner.start(command, pipe, RunLimits.of(LIFETIME_CPU_MS, memoryKiB), folder);
    } catch (IOException | RuntimeException e) {
      bothEnds.close();
      throw e;
    }
    PipeReader.start(process.stderr(), 0, 0);
    Background.run(() -> watch(memoryKiB));
  }

  public InputStream replies() {
    return process.stdout();
  }

  /** Opens the program's stdin. Call it once, after the program has written something. */
  public OutputStream openRequests() throws IOException {
    try (bothEnds) {
      return new FileOutputStream(pipe.toFile());
    }
  }

  /** From now on this thread waits for the program, for at most this long. */
  public void expectWithin(long millis) {
    long nanos = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    deadline = Optional.of(new Deadline(Thread.currentThread(), nanos));
  }

  public void expectNothing() {
    deadline = Optional.empty();
  }

  /** Starts to end the program and does not wait, so that many workers can end at the same time. */
  public void beginToClose() {
    closing = true;
  }

  @Override
  public void close() throws IOException {
    closing = true;
    ended.join();
    bothEnds.close();
    process.stdout().close();
    FileTrees.remove(folder);
  }

  private void watch(long memoryKiB) {
    try (process) {
      Optional<Deadline> before = Optional.empty();
      for (int round = 1; !closing && !process.awaitExit(WATCH_MS) && !isOverdue(); round++) {
        // A sample takes longer than a quick case, and only a long case can use much memory.
        boolean lasts = before.isPresent() && before.equals(deadline);
        before = deadline;
        if ((lasts || round % ROUNDS_BETWEEN_LOOKS == 0) && exceeds(process.sample(), memoryKiB)) {
          break;
        }
      }
    } catch (IOException e) {
      // The program is ended in any case, and its reader notices that.
    } finally {
      ended.complete(true);
    }
  }

  private static boolean exceeds(Usage usage, long memoryKiB) {
    return usage.peakKiB() > memoryKiB || usage.tasks() > RunLimits.TASKS;
  }

  private boolean isOverdue() {
    return deadline
        .filter(due -> due.waiter().isInterrupted() || System.nanoTime() - due.nanos() > 0)
        .isPresent();
  }
}

package movingintervals.harness.run;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.function.FailableBooleanSupplier;

/** One side of a {@link Conversation}: a running program whose stdin the harness writes. */
final class Talker implements AutoCloseable {
  private final Path folder;
  private final SupervisedProcess process;
  private final RunLimits limits;
  private final LimitWatch watch;
  private final OutputStream stdin;
  private final PipeReader stderr;
  private Execution.Stop stop = Execution.Stop.NONE;
  private long cpuMs;

  Talker(Runner runner, Command command, RunLimits limits) throws IOException {
    this.limits = limits;
    watch = new LimitWatch(limits);
    folder = runner.workspace().newFolder();
    Path pipe = folder.resolve("stdin");
    Tools.SYSTEM.firstLineOf(List.of("mkfifo", "-m", "666", pipe.toString()));
    // Opening one end of a named pipe blocks until the other is opened.
    RandomAccessFile bothEnds = new RandomAccessFile(pipe.toFile(), "rw");
    try (bothEnds) {
      process = runner.start(command, pipe, limits, folder);
      int first = process.stderr().read();
      if (first != Isolation.READY.charAt(0)) {
        String cause =
            (first < 0 ? "" : Character.toString(first))
                + Runner.captureStderr(process, limits).text();
        process.close();
        throw Fault.jury("cannot start a program: " + cause.strip());
      }
      stdin = new FileOutputStream(pipe.toFile());
    }
    stderr = Runner.captureStderr(process, limits);
  }

  OutputStream stdin() {
    return stdin;
  }

  InputStream stdout() {
    return process.stdout();
  }

  long cpuMs() {
    return cpuMs;
  }

  boolean isAsleep() throws IOException {
    return process.isAsleep() && stderr.isAsleep();
  }

  /**
   * Waits for at most waitMs, and returns whether the program has ended or reached a limit. The
   * caller gives the program's wall time so far.
   */
  boolean isOver(long waitMs, long wallMs, FailableBooleanSupplier<IOException> isAllAsleep)
      throws IOException {
    if (stop != Execution.Stop.NONE || process.awaitExit(waitMs)) {
      return true;
    }
    Usage usage = process.sample();
    cpuMs = usage.cpuMs();
    stop = watch.look(usage, wallMs, isAllAsleep);
    return stop != Execution.Stop.NONE;
  }

  /** Stops the program if it is still running, and returns its result. */
  Execution end(long wallMs) throws IOException {
    Usage usage = process.end();
    Execution.Stop cause = usage.peakKiB() > limits.memoryKiB() ? Execution.Stop.MEMORY : stop;
    return new Execution(
        cause,
        process.status(),
        usage.cpuMs(),
        watch.ownWallMs(wallMs),
        usage.peakKiB(),
        Data.EMPTY,
        stderr.text(),
        stderr.size(),
        watch.wasStarved());
  }

  @Override
  public void close() throws IOException {
    try (stdin) {
      process.close();
    } finally {
      FileTrees.remove(folder);
    }
  }
}

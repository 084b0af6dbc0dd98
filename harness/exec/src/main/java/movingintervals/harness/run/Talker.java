package movingintervals.harness.run;

import java.io.Closeable;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Scheduler;
import org.apache.commons.lang3.function.FailableBooleanSupplier;

/**
 * One side of a {@link Conversation}: a running program, with a {@link Line} to each of its
 * partners.
 */
final class Talker implements Closeable {
  private static final int STDOUT_BYTES = 1 << 12;

  private final Path folder;
  private final SupervisedProcess process;
  private final RunLimits limits;
  private final LimitWatch watch;
  private final List<Line> lines = new ArrayList<>();

  /** Present if the program talks through named pipes. */
  private final Optional<PipeReader> stdout;

  private final PipeReader stderr;
  private Execution.Stop stop = Execution.Stop.NONE;
  private long cpuMs;

  Talker(Runner runner, Conversation.Party party) throws IOException {
    limits = party.limits();
    watch = new LimitWatch(limits);
    folder = runner.workspace().newFolder();
    Path stdin = folder.resolve("stdin");
    if (party.pipes().isEmpty()) {
      makePipes(List.of(stdin));
      // Opening one end of a named pipe blocks until the other is opened.
      RandomAccessFile bothEnds = new RandomAccessFile(stdin.toFile(), "rw");
      try (bothEnds) {
        process = start(runner, party, stdin, folder);
        lines.add(new Line.Streams(process.stdout(), new FileOutputStream(stdin.toFile())));
      }
      stdout = Optional.empty();
    } else {
      for (Conversation.Pipes names : party.pipes()) {
        makePipes(List.of(folder.resolve(names.input()), folder.resolve(names.output())));
        // The harness opens its own links, because the program could replace those in its folder.
        for (String name : List.of(names.input(), names.output())) {
          Files.createLink(
              party.command().workingFolder().orElseThrow().resolve(name), folder.resolve(name));
        }
        lines.add(new Line.Pipes(folder.resolve(names.input()), folder.resolve(names.output())));
      }
      process =
          start(runner, party, FileTrees.permit(party.stdin().copyTo(stdin), "r--r--r--"), folder);
      stdout = Optional.of(PipeReader.start(process.stdout(), STDOUT_BYTES, STDOUT_BYTES));
    }
    stderr = Runner.captureStderr(process, limits);
  }

  private static void makePipes(List<Path> paths) throws IOException {
    Tools.SYSTEM.firstLineOf(
        Stream.concat(Stream.of("mkfifo", "-m", "666"), paths.stream().map(Path::toString))
            .toList());
  }

  private static SupervisedProcess start(
      Runner runner, Conversation.Party party, Path stdin, Path folder) throws IOException {
    SupervisedProcess process = runner.start(party.command(), stdin, party.limits(), folder);
    int first = process.stderr().read();
    if (first != Isolation.READY.charAt(0)) {
      String cause =
          (first < 0 ? "" : Character.toString(first))
              + Runner.captureStderr(process, party.limits()).text();
      process.close();
      throw Fault.jury("cannot start a program: " + cause.strip());
    }
    return process;
  }

  Line line(int partner) {
    return lines.get(partner);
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
    if (stop != Execution.Stop.NONE || process.awaitExit(waitMs == 0 ? 0 : watch.pauseMs(waitMs))) {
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
    cpuMs = usage.cpuMs();
    for (Line line : lines) {
      line.abandon();
    }
    Execution.Stop cause = usage.peakKiB() > limits.memoryKiB() ? Execution.Stop.MEMORY : stop;
    return new Execution(
        cause,
        process.status(),
        usage.cpuMs(),
        watch.ownWallMs(wallMs),
        usage.peakKiB(),
        stdout.isPresent() ? Data.of(stdout.get().text()) : Data.EMPTY,
        stderr.text(),
        stderr.size(),
        watch.wasStarved());
  }

  @Override
  public void close() throws IOException {
    try {
      process.close();
      for (Line line : lines) {
        line.abandon();
        line.closeInput();
      }
    } finally {
      Scheduler.noteSleep(false);
      FileTrees.remove(folder);
    }
  }
}

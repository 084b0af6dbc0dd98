package movingintervals.harness.warm;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import movingintervals.harness.language.Build;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Resident;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.worker.Exchange;
import movingintervals.harness.worker.Worker;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;

/**
 * One resident worker for a program, started when it is needed and again when it is lost. For one
 * thread at a time.
 */
public final class WarmProcess implements AutoCloseable {
  private static final long START_MS = 20_000;

  /** What became of a request. */
  public sealed interface Reply {}

  /**
   * The program ended.
   *
   * @param files those that it made
   */
  public record Ended(int status, Data output, Map<String, byte[]> files) implements Reply {}

  /** The worker passed the deadline or its memory, or the program broke it. */
  public record Lost(boolean overdue) implements Reply {}

  /** This run takes a process of its own. */
  public record Declined() implements Reply {}

  private record Connection(
      Command command, Resident worker, DataInputStream replies, DataOutputStream requests) {}

  private final Runner runner;
  private FastPath fastPath;
  private @Nullable Connection connection;
  private boolean introduced;

  public WarmProcess(FastPath fastPath, Runner runner) {
    this.fastPath = fastPath;
    this.runner = runner;
  }

  /** Runs another Java program from now on, in the same worker. */
  public void switchTo(Build.Program next) throws IOException {
    fastPath = new FastPath(next, fastPath);
    introduced = false;
  }

  /** Starts the worker if it is not running, for a caller who times the case that follows. */
  public void prepare() throws IOException {
    if (connection != null && !connection.command().equals(fastPath.worker())) {
      close();
    }
    if (connection == null && fastPath.isOpen()) {
      connection = connect();
      introduced = false;
    }
  }

  public Reply run(Exchange request, long deadlineMs) throws IOException {
    prepare();
    if (connection == null || !fastPath.isOpen()) {
      close();
      return new Declined();
    }
    long began = System.nanoTime();
    Reply reply = ask(connection, request, deadlineMs);
    Interrupts.check();
    fastPath.noteCase(reply, connection != null, System.nanoTime() - began);
    return reply;
  }

  private Reply ask(Connection open, Exchange request, long deadlineMs) throws IOException {
    long began = System.nanoTime();
    try {
      open.worker().expectWithin(deadlineMs);
      if (!introduced) {
        fastPath.introduce(open.requests());
        introduced = true;
      }
      open.requests().writeInt(Worker.RUN);
      request.writeTo(open.requests());
      open.requests().flush();
      Exchange reply = Exchange.readFrom(open.replies(), 2 * Exchange.MAX_OUTPUT_BYTES);
      boolean clean = open.replies().readBoolean();
      open.worker().expectNothing();
      if (!clean) {
        close();
      }
      List<String> words = reply.words();
      int status = words.isEmpty() ? -1 : NumberUtils.toInt(words.get(0), -1);

      return status < 0
          ? new Declined()
          : new Ended(status, Data.of(reply.stream()), reply.files());
    } catch (IOException e) {
      close();
      return new Lost(System.nanoTime() - began >= TimeUnit.MILLISECONDS.toNanos(deadlineMs));
    }
  }

  private @Nullable Connection connect() throws IOException {
    Command command = fastPath.worker();
    Resident worker = new Resident(runner, runner.workspace(), command, fastPath.memoryKiB());
    try {
      worker.expectWithin(START_MS);
      DataInputStream replies = new DataInputStream(worker.replies());
      if (replies.readInt() != Worker.HELLO) {
        throw new IOException("not the worker's greeting");
      }
      return new Connection(
          command,
          worker,
          replies,
          new DataOutputStream(new BufferedOutputStream(worker.openRequests())));
    } catch (IOException e) {
      worker.close();
      Interrupts.check();
      fastPath.giveUp("a resident worker cannot start here");
      return null;
    }
  }

  @Override
  public void close() throws IOException {
    Connection open = connection;
    connection = null;
    if (open != null) {
      open.worker().close();
      try {
        open.requests().close();
      } catch (IOException e) {
        // The rest of a request could not be delivered to a worker that is gone.
      }
    }
  }
}

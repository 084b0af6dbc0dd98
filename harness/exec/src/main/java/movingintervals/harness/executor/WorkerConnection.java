package movingintervals.harness.executor;

import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.WorkerProcess;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.worker.Exchange;
import movingintervals.harness.worker.Worker;
import org.apache.commons.lang3.math.NumberUtils;

/** The harness's connection to one worker process. Only one thread may use it at a time. */
final class WorkerConnection {
  private static final long START_MS = 20_000;

  /** The result of a request. */
  sealed interface Reply {}

  /** The program ended, and made these files. */
  record Ended(int status, Data output, Map<String, byte[]> files) implements Reply {}

  /** The program ran for too long. */
  record Overdue() implements Reply {}

  /** The output was too long, or the program broke the worker or took too much memory. */
  record Failed() implements Reply {}

  private final Command command;
  private final WorkerProcess process;
  private final DataInputStream replies;
  private final DataOutputStream requests;
  private Optional<FastPath> loaded = Optional.empty();
  private boolean isAlive = true;

  private WorkerConnection(Command command, WorkerProcess process) throws IOException {
    this.command = command;
    this.process = process;
    process.expectWithin(START_MS);
    replies = new DataInputStream(process.replies());
    if (replies.readInt() != Worker.HELLO) {
      throw new IOException("not the worker's greeting");
    }
    requests = new DataOutputStream(new BufferedOutputStream(process.openRequests()));
  }

  /** Starts a worker. If that fails, it gives up the fast path and returns empty. */
  static Optional<WorkerConnection> start(Runner runner, FastPath path, Command command)
      throws IOException {
    WorkerProcess process =
        new WorkerProcess(runner, runner.workspace(), command, path.memoryKiB());
    try {
      return Optional.of(new WorkerConnection(command, process));
    } catch (IOException e) {
      process.close();
      Interrupts.check();
      path.giveUp("a resident worker cannot start here");
      return Optional.empty();
    }
  }

  @SuppressWarnings("ReferenceEquality") // each plan has its own Command; this must be quick
  boolean wasStartedBy(Command other) {
    return command == other;
  }

  boolean hasLoaded(FastPath path) {
    return loaded.equals(Optional.of(path));
  }

  boolean isAlive() {
    return isAlive;
  }

  Reply run(FastPath path, Exchange request, long patienceMs) throws IOException {
    Clock.Stopwatch watch = Clock.SYSTEM.start();
    try {
      process.expectWithin(patienceMs);
      if (!hasLoaded(path)) {
        path.introduce(requests);
        loaded = Optional.of(path);
      }
      requests.writeInt(Worker.RUN);
      request.writeTo(requests);
      requests.flush();
      Exchange reply = Exchange.readFrom(replies, 2 * Exchange.MAX_OUTPUT_BYTES);
      boolean canGoOn = replies.readBoolean();
      process.expectNothing();
      if (!canGoOn) {
        close();
      }
      int status = reply.words().isEmpty() ? -1 : NumberUtils.toInt(reply.words().get(0), -1);
      return status < 0 ? new Failed() : new Ended(status, Data.of(reply.stream()), reply.files());
    } catch (IOException e) {
      boolean isOverdue = watch.millis() >= patienceMs;
      close();
      return isOverdue ? new Overdue() : new Failed();
    }
  }

  void beginToClose() {
    process.beginToClose();
  }

  void close() throws IOException {
    isAlive = false;
    process.close();
    try {
      requests.close();
    } catch (IOException e) {
      // The rest of a request could not be delivered to a worker that is gone.
    }
  }
}

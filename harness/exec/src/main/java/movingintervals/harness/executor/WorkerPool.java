package movingintervals.harness.executor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.Traits;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.FastRun;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Interrupts;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.worker.Exchange;

/**
 * The worker processes of one command. A request goes to any idle worker that was started with the
 * right command line, so Java solutions share a few JVMs. Thread-safe.
 */
final class WorkerPool {
  /** On a larger input, the time to start a process no longer matters. */
  private static final long LARGEST_INPUT_BYTES = 1 << 20;

  private static final long LARGEST_FOR_A_SOLUTION = 100_000;
  private static final int IDLE_WORKERS_A_CORE = 24;
  private static final int PATHS_KEPT = 2000;

  private record Key(Path program, boolean isSolution, long memoryMiB) {}

  private final Runner runner;
  private final WorkerCommands commands;
  private final int mostIdle;

  /** In both collections, the least recently used element comes first. */
  private final Map<Key, Lazy<FastPath>> paths = new LinkedHashMap<>(PATHS_KEPT, 1, true);

  private final List<WorkerConnection> idle = new ArrayList<>();

  WorkerPool(Runner runner, WorkerCommands commands, int cores) {
    this.runner = runner;
    this.commands = commands;
    mostIdle = IDLE_WORKERS_A_CORE * (cores + 1);
  }

  /** Empty if the run needs a process of its own. */
  Optional<FastRun> run(RunRequest request, long patienceMs) throws IOException {
    Optional<Exchange> exchange = exchangeFor(request);
    if (exchange.isEmpty()) {
      return Optional.empty();
    }
    FastPath path =
        fastPathOf(request.program(), request.role() != RunRequest.Role.JURY, request.heapMiB());
    long inputBytes = exchange.get().stream().length;
    Optional<WorkerConnection> worker =
        path.isOpen() ? take(path, path.workerFor(inputBytes)) : Optional.empty();
    if (worker.isEmpty()) {
      return Optional.empty();
    }
    Clock.Stopwatch watch = Clock.SYSTEM.start();
    WorkerConnection.Reply reply = worker.get().run(path, exchange.get(), patienceMs);
    long nanos = watch.nanos();
    path.noteCase(inputBytes, reply, worker.get().isAlive(), nanos);
    giveBack(worker.get());
    Interrupts.check();
    long ms = TimeUnit.NANOSECONDS.toMillis(nanos);
    if (reply instanceof WorkerConnection.Ended ended) {
      if (request.role() == RunRequest.Role.READ_ONLY_SOLUTION && !ended.files().isEmpty()) {
        return Optional.empty();
      }
      request
          .folder()
          .ifPresent(
              folder ->
                  ended.files().forEach((name, content) -> folder.receive(name, Data.of(content))));
      return Optional.of(new FastRun(Execution.Stop.NONE, ended.status(), ended.output(), ms));
    }
    return Optional.of(new FastRun(Execution.Stop.CPU, 0, Data.EMPTY, ms))
        .filter(any -> reply instanceof WorkerConnection.Overdue);
  }

  /**
   * Builds the message for a worker, or returns empty if the run needs its own process. A solution
   * gets no files in it. A solution that needs its files therefore fails in a worker, and its fast
   * path is soon given up.
   */
  private static Optional<Exchange> exchangeFor(RunRequest request) throws IOException {
    Build.Program program = request.program();
    boolean isJury = request.role() == RunRequest.Role.JURY;
    long largest =
        isJury
            ? LARGEST_INPUT_BYTES
            : program.language().traits().worker() == Traits.WorkerKind.JVM
                ? Long.MAX_VALUE
                : LARGEST_FOR_A_SOLUTION;
    if (request.folder().filter(WorkingFolder::isOnDisk).isPresent()
        || request.stdin().size() > largest) {
      return Optional.empty();
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Map.Entry<String, Data> file :
        request
            .folder()
            .filter(any -> isJury)
            .map(WorkingFolder::contents)
            .orElse(Map.of())
            .entrySet()) {
      if (file.getValue().size() > largest) {
        return Optional.empty();
      }
      if (!program.working().containsKey(file.getKey()) || !Source.isHeader(file.getKey())) {
        files.put(file.getKey(), file.getValue().bytes());
      }
    }
    return Optional.of(
        new Exchange(
            Stream.concat(program.arguments().stream(), request.arguments().stream()).toList(),
            request.stdin().bytes(),
            files));
  }

  FastPath fastPathOf(Build.Program program, boolean isSolution, long memoryMiB)
      throws IOException {
    Lazy<FastPath> path;
    synchronized (paths) {
      path =
          paths.computeIfAbsent(
              new Key(program.folder(), isSolution, memoryMiB),
              any ->
                  new Lazy<>(
                      () ->
                          new FastPath(program.given(List.of()), isSolution, memoryMiB, commands)));
      if (paths.size() > PATHS_KEPT) {
        paths.remove(paths.keySet().iterator().next());
      }
    }
    return path.get();
  }

  /**
   * Prefers a worker that has the program loaded. Starts a new worker if no idle one is suitable.
   */
  private Optional<WorkerConnection> take(FastPath path, Command command) throws IOException {
    synchronized (idle) {
      Optional<WorkerConnection> fitting =
          idle.stream()
              .filter(worker -> worker.wasStartedBy(command))
              .max(Comparator.comparing(worker -> worker.hasLoaded(path)));
      if (fitting.isPresent()) {
        idle.remove(fitting.get());
        return fitting;
      }
    }
    return WorkerConnection.start(runner, path, command);
  }

  private void giveBack(WorkerConnection worker) throws IOException {
    Optional<WorkerConnection> surplus;
    synchronized (idle) {
      if (worker.isAlive()) {
        idle.add(worker);
      }
      surplus = idle.size() > mostIdle ? Optional.of(idle.remove(0)) : Optional.empty();
    }
    if (surplus.isPresent()) {
      surplus.get().close();
    }
  }

  void close() throws IOException {
    synchronized (idle) {
      idle.forEach(WorkerConnection::beginToClose);
      while (!idle.isEmpty()) {
        idle.remove(0).close();
      }
    }
  }
}

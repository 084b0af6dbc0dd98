package movingintervals.harness.warm;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.worker.Exchange;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Resident workers for a jury's programs, which a thread uses only within {@link #warmly}. Such a
 * run has no stderr and no figures, so whatever is to be reported has to be done again without.
 * Thread-safe.
 */
public final class WarmPool implements AutoCloseable {
  /** Past this, the start of a process no longer matters. */
  private static final long LARGEST_INPUT_BYTES = 1 << 20;

  private record Crew(FastPath fastPath, Queue<WarmProcess> idle) {}

  private final Runner runner;
  private final WorkerCommands commands;
  private final Map<Path, Crew> byProgram = new HashMap<>();

  @SuppressWarnings("ThreadLocalUsage") // each machine has its own
  private final ThreadLocal<Long> patience = ThreadLocal.withInitial(() -> 0L);

  public WarmPool(Runner runner, Languages languages, Compiler compiler) {
    this.runner = runner;
    commands = new WorkerCommands(runner.workspace(), languages, compiler);
  }

  /** For a candidate, whose workers are its caller's own. */
  public FastPath fastPathFor(Build.Program program, long memoryMiB) throws IOException {
    return new FastPath(program, memoryMiB, commands);
  }

  /** Does the work with warm programs, of which none may take longer than this. */
  public <T> T warmly(long mostMs, FailableSupplier<T, IOException> work) throws IOException {
    long before = patience.get();
    patience.set(mostMs);
    try {
      return work.get();
    } finally {
      patience.set(before);
    }
  }

  /** Empty if the run takes a process of its own. */
  public Optional<Execution> run(
      Build.Program program,
      WorkingFolder folder,
      List<String> arguments,
      Data stdin,
      RunLimits limits)
      throws IOException {
    long patienceMs = patience.get();
    if (patienceMs == 0 || folder.isOnDisk() || stdin.size() > LARGEST_INPUT_BYTES) {
      return Optional.empty();
    }
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (Map.Entry<String, Data> file : folder.contents().entrySet()) {
      if (file.getValue().size() > LARGEST_INPUT_BYTES) {
        return Optional.empty();
      }
      if (!program.working().containsKey(file.getKey()) || !Source.isHeader(file.getKey())) {
        files.put(file.getKey(), file.getValue().bytes());
      }
    }
    Crew crew =
        crewOf(program, (limits.memoryKiB() >> 10) - program.language().memoryAllowanceMiB());

    WarmProcess process =
        Objects.requireNonNullElseGet(
            crew.idle().poll(), () -> new WarmProcess(crew.fastPath(), runner));
    WarmProcess.Reply reply;
    try {
      reply =
          process.run(
              new Exchange(arguments, stdin.bytes(), files), Math.min(patienceMs, limits.cpuMs()));
    } finally {
      crew.idle().add(process);
    }
    if (reply instanceof WarmProcess.Ended ended) {
      ended.files().forEach((name, content) -> folder.receive(name, Data.of(content)));
      return Optional.of(
          new Execution(
              Execution.Stop.NONE, ended.status(), 0, 0, 0, ended.output(), "", 0, false));
    }
    return reply.equals(new WarmProcess.Lost(true))
        ? Optional.of(new Execution(Execution.Stop.CPU, 0, 0, 0, 0, Data.EMPTY, "", 0, false))
        : Optional.empty();
  }

  private synchronized Crew crewOf(Build.Program program, long memoryMiB) throws IOException {
    Crew crew = byProgram.get(program.folder());
    if (crew == null) {
      crew = new Crew(fastPathFor(program, memoryMiB), new ConcurrentLinkedQueue<>());
      byProgram.put(program.folder(), crew);
    }
    return crew;
  }

  @Override
  public synchronized void close() throws IOException {
    for (Crew crew : byProgram.values()) {
      for (WarmProcess idle = crew.idle().poll(); idle != null; idle = crew.idle().poll()) {
        idle.close();
      }
    }
  }
}

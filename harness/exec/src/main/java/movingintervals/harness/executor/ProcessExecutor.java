package movingintervals.harness.executor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.FastRun;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;

/** Runs programs in the sandbox, and owns all workers. */
public final class ProcessExecutor implements Executor, AutoCloseable {
  private static final int SIGSEGV = 11;
  private static final Pattern NEEDS_SHARED_SCRATCH =
      Pattern.compile("\\btmpfile(?=\\s*\\()|(?<=import |from )multiprocessing\\b");

  private final Runner runner;
  private final WorkerPool workers;

  public ProcessExecutor(Runner runner, Languages languages, Compiler compiler, int cores) {
    this.runner = runner;
    workers =
        new WorkerPool(runner, new WorkerCommands(runner.workspace(), languages, compiler), cores);
  }

  @Override
  public RunResult run(RunRequest request) throws IOException {
    Optional<FastRun> fast =
        request.mode() instanceof RunMode.Fast mode
            ? workers.run(request, Math.min(mode.patienceMs(), request.limits().cpuMs()))
            : Optional.empty();
    return fast.isPresent()
        ? fast.get()
        : runner.run(request.party().command(), request.stdin(), request.limits());
  }

  @Override
  public Workspace workspace() {
    return runner.workspace();
  }

  /** How the fast runs of this solution are made. */
  public FastPath fastPathOf(Build.Program solution, long memoryMiB) throws IOException {
    return workers.fastPathOf(solution, true, memoryMiB);
  }

  @Override
  public void requireFairRun(Build.Program program, Execution run, long memoryKiB)
      throws IOException {
    Path source = program.folder().resolve(program.sourceName());
    if (run.status() != 0 && !runner.hasSharedScratch() && Files.isRegularFile(source)) {
      Matcher need = NEEDS_SHARED_SCRATCH.matcher(Data.of(source).text());
      if (need.find()) {
        throw Fault.jury(
            "a program that uses "
                + need.group()
                + " crashed, perhaps because Landlock blocks /tmp and /dev/shm; install bubblewrap");
      }
    }
    // A stack overflow looks like any other bad memory access.
    if (run.signal().orElse(0) == SIGSEGV && runner.isExact() && runner.maxStackKiB() < memoryKiB) {
      throw Fault.jury(
          "a program crashed, and the cause may be this shell's hard stack limit of "
              + runner.maxStackKiB()
              + " KiB; raise 'ulimit -H -s' to the memory limit or more");
    }
  }

  @Override
  public void close() throws IOException {
    workers.close();
  }
}

package movingintervals.harness.run;

import com.sun.jna.Platform;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.run.Execution.Stop;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Scheduler;
import org.apache.commons.lang3.math.NumberUtils;

/** Runs programs under limits and measures them. Thread-safe. */
public final class Runner {
  static final long SAMPLE_MS = 10;

  /**
   * A compiler is sampled less often. Its usage is not reported, and adding up the memory of its
   * large processes is slow.
   */
  private static final long COMPILER_SAMPLE_MS = 100;

  private static final int STDERR_HEAD_BYTES = 16 << 10;

  /** Enough for the whole trace of a Java stack overflow, whose first line names it. */
  private static final int STDERR_TAIL_BYTES = 128 << 10;

  private final Workspace workspace;
  private final Tools tools;
  private final Optional<Path> setsid;
  private final Isolation isolation;

  private Runner(Workspace workspace, Tools tools, Optional<Path> setsid, Isolation isolation) {
    this.workspace = workspace;
    this.tools = tools;
    this.setsid = setsid;
    this.isolation = isolation;
  }

  /** A runner without a sandbox, which measures exactly if the system allows it. */
  public static Runner create(Workspace workspace, Tools tools) {
    Optional<Path> setsid = tools.find("setsid").or(() -> Tools.SYSTEM.find("setsid"));
    return new Runner(workspace, tools, setsid.filter(found -> canAdopt()), Isolation.NONE);
  }

  /** A runner that measures as on a system without exact accounting. */
  static Runner approximate(Workspace workspace, Tools tools) {
    return new Runner(workspace, tools, Optional.empty(), Isolation.NONE);
  }

  private static boolean canAdopt() {
    try {
      return Platform.isLinux() && Platform.is64Bit() && Libc.adoptOrphans();
    } catch (LinkageError e) {
      return false;
    }
  }

  Runner with(Isolation other) {
    return new Runner(workspace, tools, setsid, other);
  }

  /** Whether a program can write in /tmp and /dev/shm. */
  public boolean hasSharedScratch() {
    return !(isolation instanceof Landlock);
  }

  Isolation isolation() {
    return isolation;
  }

  public Workspace workspace() {
    return workspace;
  }

  /** The name of its sandbox, or "none". */
  public String sandboxName() {
    return isolation.name();
  }

  public boolean isExact() {
    return setsid.isPresent();
  }

  /** The largest stack that the caller's hard limit allows a program. */
  public long maxStackKiB() throws IOException {
    String limit = tools.firstLineOf(List.of("/bin/sh", "-c", "ulimit -H -s")).orElse("");
    return NumberUtils.toLong(limit, Long.MAX_VALUE);
  }

  /** Runs a program to its end or to a limit. No process of it is left afterwards. */
  public Execution run(Command command, Data input, RunLimits limits) throws IOException {
    Path runFolder = workspace.newFolder();
    try {
      // The program gets a copy, because it could find out the path of its input file, or write to
      // it.
      Path inputFile = FileTrees.permit(input.copyTo(runFolder.resolve("input")), "r--r--r--");
      try (OutputBuffer output = new OutputBuffer(workspace);
          SupervisedProcess process = start(command, inputFile, limits, runFolder)) {
        Execution run =
            supervise(process, limits, output, command.building() ? COMPILER_SAMPLE_MS : SAMPLE_MS);

        if (!run.succeeded() && Fault.isAboutAFullDisk(run.stderr()) && workspace.isNearlyFull()) {
          throw workspace.diskIsFull();
        }
        return run;
      }
    } finally {
      Scheduler.noteSleep(false);
      FileTrees.remove(runFolder);
    }
  }

  /** Starts a program and leaves its supervision to the caller, who also owns the run's folder. */
  SupervisedProcess start(Command command, Path input, RunLimits limits, Path runFolder)
      throws IOException {
    Launch launch = isolation.prepare(command, limits, runFolder);
    return setsid.isPresent()
        ? new LinuxProcess(launch, setsid.get(), input)
        : new PortableProcess(launch, input);
  }

  private static Execution supervise(
      SupervisedProcess process, RunLimits limits, OutputBuffer output, long sampleMs)
      throws IOException {
    long start = System.nanoTime();
    PipeReader stdout = PipeReader.into(output, process.stdout(), limits.outputMiB() << 20);
    PipeReader stderr = captureStderr(process, limits);
    LimitWatch watch = new LimitWatch(limits);
    Stop stop = Stop.NONE;
    while (stop == Stop.NONE && !process.awaitExit(watch.pauseMs(sampleMs))) {
      stop =
          stdout.overflowed()
              ? Stop.OUTPUT
              : watch.look(
                  process.sample(),
                  since(start),
                  () -> process.isAsleep() && stdout.isAsleep() && stderr.isAsleep());
    }
    long wallMs = watch.ownWallMs(since(start));
    Usage usage = process.end();
    stdout.finish();
    String messages = stderr.text();
    if (!messages.startsWith(Isolation.READY)) {
      throw Fault.jury("cannot start a program: " + messages.strip());
    }
    if (stdout.overflowed()) {
      stop = Stop.OUTPUT;
    } else if (usage.peakKiB() > limits.memoryKiB()) {
      stop = Stop.MEMORY;
    }
    return new Execution(
        stop,
        process.status(),
        usage.cpuMs(),
        wallMs,
        usage.peakKiB(),
        output.data(),
        messages.substring(Isolation.READY.length()),
        stderr.size() - Isolation.READY.length(),
        watch.wasStarved());
  }

  static PipeReader captureStderr(SupervisedProcess process, RunLimits limits) {
    return PipeReader.start(
        process.stderr(), limits.bytesToKeep(STDERR_HEAD_BYTES), STDERR_TAIL_BYTES);
  }

  static long since(long startNanos) {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - startNanos);
  }
}

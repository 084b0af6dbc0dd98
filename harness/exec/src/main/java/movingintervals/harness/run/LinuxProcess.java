package movingintervals.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import org.jspecify.annotations.Nullable;

/**
 * A run that is measured by the kernel's own accounting.
 *
 * <p>A process that a JVM starts directly inherits the JVM's peak memory. So a small shell, called
 * the keeper, forks the program and makes it an orphan. This JVM adopts the program, and only then
 * lets it continue in its own session. At the end, wait4 gives its exact usage. The keeper stays
 * alive. It kills the program's process group if the pipe from the harness closes early, for
 * example when the harness is killed.
 *
 * <p>Under Landlock a second, confined shell forks the program, so that the keeper stays outside
 * the sandbox.
 */
final class LinuxProcess implements SupervisedProcess {
  private static final String SET_UP =
      """
      setsid=$0 input=$1 filter=$2
      shift 2
      exec 3<&0 4>&1
      """;

  private static final String FORK =
      """
      (read -r go <&3 && exec "$setsid" "$@" <"$input" >&4 3<"$filter" 4>&-) &
      echo $! >&2
      """;

  private static final String KEEP =
      """
      exec >/dev/null 2>&1 4>&-
      read -r ended || kill -s KILL -- "-$program" "$program"
      """;

  private static final String FORKING_KEEPER = SET_UP + "program=$( " + FORK + "echo $! )\n" + KEEP;
  private static final String WAITING_KEEPER = "read -r program || exit\n" + KEEP;
  private static final String CONFINED_FORK =
      "cd \"$1\" || exit; shift; unset OLDPWD\n" + SET_UP + FORK;

  private static final long GRACE_MS = 200;
  private static final long PAUSE_NANOS = 50_000;
  private static final long ADOPTION_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final Process keeper;
  private final int pid;
  private final boolean sandboxed;
  private final ProcessTree tree;
  private final CountDownLatch exited = new CountDownLatch(1);
  private long reapedCpuMicros;
  private long reapedPeakKiB;
  private int status;
  private @Nullable Usage finalUsage;

  LinuxProcess(Launch launch, Path setsid, Path input) throws IOException {
    String script = launch.landlock().isPresent() ? WAITING_KEEPER : FORKING_KEEPER;
    keeper =
        launch
            .through(List.of(setsid.toString(), "/bin/sh", "-c", script, setsid.toString()), input)
            .start();
    sandboxed = launch.wrappers() > 0;
    try {
      pid = launch.landlock().isPresent() ? startConfined(launch, setsid, input) : start();
    } catch (IOException | RuntimeException e) {
      keeper.getOutputStream().close();
      throw e;
    }
    tree =
        new ProcessTree(
            pid, keeper.pid(), launch.wrappers(), "=" + launch.environment().get("HOME") + "\0");
    Background.run(
        () -> {
          Libc.awaitEnded(Libc.WAIT_FOR_PID, pid);
          exited.countDown();
        });
  }

  private int start() throws IOException {
    int program = adopt(keeper);
    tellKeeper("");
    return program;
  }

  private int startConfined(Launch launch, Path setsid, Path input) throws IOException {
    List<String> shell =
        List.of("/bin/sh", "-c", CONFINED_FORK, setsid.toString(), launch.directory().toString());
    try (LandlockStarter starter = new LandlockStarter(launch.landlock().orElseThrow())) {
      starter.run(launch.through(shell, input).command(), launch.environment(), keeper.pid());
      int program = adopt(keeper);
      tellKeeper(Integer.toString(program));
      starter.release(program);
      return program;
    }
  }

  private static int adopt(Process keeper) throws IOException {
    StringBuilder line = new StringBuilder();
    InputStream messages = keeper.getErrorStream();
    for (int next = messages.read(); next >= 0 && next != '\n'; next = messages.read()) {
      line.append((char) next);
    }
    if (!line.toString().matches("\\d+")) {
      throw Fault.jury("cannot start a process: " + line);
    }
    int pid = Integer.parseInt(line.toString());
    for (long start = System.nanoTime(); !Libc.isChild(pid); LockSupport.parkNanos(PAUSE_NANOS)) {
      if (System.nanoTime() - start > ADOPTION_NANOS) {
        throw Fault.jury("cannot measure a process: it was not handed over to the harness");
      }
    }
    for (String pipe : List.of("4", "2")) {
      // A sandbox may run as another user, who must be able to open /dev/stdout and /dev/stderr.
      FileTrees.permit(Path.of("/proc/" + pid + "/fd", pipe), "rw-rw-rw-");
    }
    // If the machine runs out of memory, the kernel should kill this program first.
    writeQuietly(Path.of("/proc/" + pid + "/oom_score_adj"), "1000");
    return pid;
  }

  @Override
  public InputStream stdout() {
    return keeper.getInputStream();
  }

  @Override
  public InputStream stderr() {
    return keeper.getErrorStream();
  }

  @Override
  public boolean awaitExit(long millis) throws IOException {
    try {
      return exited.await(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
  }

  @Override
  public Usage sample() {
    return tree.sample();
  }

  @Override
  public boolean isAsleep() {
    return tree.isAsleep();
  }

  @Override
  public Usage end() {
    if (finalUsage != null) {
      return finalUsage;
    }
    Usage sampled = tree.sample();
    if (sandboxed && exited.getCount() > 0) {
      // Kill the program first. The sandbox then reaps it, so its usage is still counted.
      List<Integer> program = tree.charged();
      program.forEach(Libc::killProcess);
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(GRACE_MS);
      while (!program.isEmpty() && exited.getCount() > 0 && System.nanoTime() < deadline) {
        LockSupport.parkNanos(PAUSE_NANOS);
      }
    }
    // The group leader is not reaped yet, so no other group can have its id.
    Libc.killProcess(pid);
    Libc.killGroup(pid);
    while (exited.getCount() > 0) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    status = reap(pid);
    for (int next; (next = Libc.awaitEnded(Libc.WAIT_FOR_GROUP, pid)) != 0; ) {
      reap(next);
    }
    if (!sandboxed) {
      endEscapees();
    }
    finalUsage =
        new Usage(
            Math.max(sampled.cpuMs(), (reapedCpuMicros + 500) / 1000),
            Math.max(sampled.peakKiB(), reapedPeakKiB),
            0);
    return finalUsage;
  }

  /** Kills processes that left the group. After each round, their children become our children. */
  private void endEscapees() {
    for (int round = 0; round < RunLimits.TASKS; round++) {
      List<Integer> left = tree.charged();
      if (left.isEmpty()) {
        return;
      }
      left.forEach(Libc::killProcess);
      for (int escapee : left) {
        if (Libc.awaitEnded(Libc.WAIT_FOR_PID, escapee) != 0) {
          reap(escapee);
        }
      }
    }
  }

  private int reap(int child) {
    // With a sandbox we reap only the sandbox's processes. The program's usage is that of their
    // children.
    long overheadMicros = sandboxed ? Libc.ownCpuMicros(child) : 0;
    Libc.Reaped reaped = Libc.reap(child);
    reapedCpuMicros += Math.max(0, reaped.cpuMicros() - overheadMicros);
    reapedPeakKiB = Math.max(reapedPeakKiB, reaped.peakKiB());
    return reaped.status();
  }

  @Override
  public int status() {
    return status;
  }

  @Override
  public void close() throws IOException {
    end();
    try {
      tellKeeper("");
      keeper.getOutputStream().close();
    } catch (IOException e) {
      keeper.destroyForcibly(); // it has ended, or no longer reads its stdin
    }
  }

  private void tellKeeper(String line) throws IOException {
    keeper.getOutputStream().write((line + "\n").getBytes(UTF_8));
    keeper.getOutputStream().flush();
  }

  private static void writeQuietly(Path file, String text) {
    try {
      Files.writeString(file, text);
    } catch (IOException e) {
      // This is only a hint to the kernel, and some containers refuse it.
    }
  }
}

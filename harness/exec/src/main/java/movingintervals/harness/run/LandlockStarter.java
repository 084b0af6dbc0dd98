package movingintervals.harness.run;

import com.sun.jna.Memory;
import com.sun.jna.Pointer;
import com.sun.jna.StringArray;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Interrupts;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * Starts a shell under Landlock without a helper program.
 *
 * <p>Landlock and seccomp restrict one thread and everything that it starts. So a new thread
 * confines itself, starts the shell and ends. This thread calls only the C library. If it started a
 * Java thread, as {@code ProcessBuilder} does, that thread would stay confined.
 */
final class LandlockStarter implements AutoCloseable {
  private static final int O_WRONLY = 1;
  private static final int PR_SET_NO_NEW_PRIVS = 38;
  private static final long CAPABILITY_VERSION_3 = 0x20080522;
  private static final int SET_MODE_FILTER = 1;
  private static final int NEW_LISTENER = 8;
  private static final int UNSHARE_AND_CLOSE_ON_EXEC = 6;
  private static final int FIRST_OTHER_DESCRIPTOR = 3;
  private static final long PAUSE_NANOS = 20_000;
  private static final Memory FILTER = inMemory(LandlockFilter.build());

  private final LandlockRules rules;

  /** The shell's stdin. The program waits until we write a line to it. */
  private final int[] pipe = new int[2];

  private volatile int listener = -1;
  private volatile String threadFolder = "";

  LandlockStarter(LandlockRules rules) throws IOException {
    this.rules = rules;
    Libc.check(Libc.pipe2(pipe, Libc.O_CLOEXEC), "pipe");
  }

  /**
   * Runs a short shell command to its end. The command uses the stdout and stderr of the keeper
   * process; see {@link LinuxProcess}.
   */
  void run(List<String> command, Map<String, String> environment, long keeper) throws IOException {
    List<Integer> opened = new ArrayList<>();
    try (StringArray arguments = new StringArray(command.toArray(String[]::new));
        StringArray variables =
            new StringArray(
                environment.entrySet().stream()
                    .map(entry -> entry.getKey() + "=" + entry.getValue())
                    .toArray(String[]::new));
        Memory noCapabilities = Libc.structure(CAPABILITY_VERSION_3, 0, 0, 0);
        Memory filter =
            Libc.structure(
                FILTER.size() / SyscallFilter.INSTRUCTION_BYTES, Pointer.nativeValue(FILTER))) {
      for (int stream : List.of(1, 2)) {
        opened.add(
            Libc.check(
                Libc.open("/proc/" + keeper + "/fd/" + stream, O_WRONLY | Libc.O_CLOEXEC), "open"));
      }
      opened.add(rules.open());
      int shell =
          onANewThread(
              () -> {
                confineThisThread(
                    opened.get(2),
                    Pointer.nativeValue(noCapabilities),
                    Pointer.nativeValue(filter));
                return spawn(List.of(pipe[0], opened.get(0), opened.get(1)), arguments, variables);
              });
      Libc.awaitEnded(Libc.WAIT_FOR_PID, shell);
      int status = Libc.reap(shell).status();
      if (status != 0) {
        throw new IOException("its shell ended with exit code " + status);
      }
    } catch (IOException e) {
      throw Fault.jury("cannot start a program: " + e.getMessage());
    } finally {
      opened.forEach(Libc::close);
    }
  }

  /**
   * Lets the program that the shell has forked continue, and starts to supervise its system calls.
   */
  void release(int program) throws IOException {
    Background.run(
        new SyscallSupervisor(
            listener,
            program,
            rules.writable().stream().filter(Files::isDirectory).toList(),
            new HashSet<>()));
    listener = -1;
    Libc.check(Libc.write(pipe[1], new byte[] {'\n'}, 1), "write");
  }

  private int onANewThread(FailableSupplier<Integer, IOException> work) throws IOException {
    CompletableFuture<Integer> result = new CompletableFuture<>();
    new Thread(
            () -> {
              threadFolder = Proc.folderOfThisThread();
              try {
                result.complete(work.get());
              } catch (IOException | RuntimeException | Error e) {
                result.completeExceptionally(e);
              }
            })
        .start();
    // An interrupt must not free the memory that the thread is using.
    result.exceptionally(failure -> 0).join();
    // Wait until the thread is gone: Landlock lets the program inspect a thread that has the same
    // rules.
    while (new File(threadFolder).exists()) {
      LockSupport.parkNanos(PAUSE_NANOS);
    }
    return Interrupts.await(result);
  }

  private void confineThisThread(int ruleset, long noCapabilities, long filter) throws IOException {
    Libc.check(Libc.prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0), "prctl");
    Syscall.CAPSET.call(noCapabilities, noCapabilities + Long.BYTES, 0);
    Syscall.LANDLOCK_RESTRICT_SELF.call(ruleset, 0, 0);
    listener = Syscall.SECCOMP.call(SET_MODE_FILTER, NEW_LISTENER, filter);
  }

  /**
   * The thread first gets its own table of file descriptors, so that the streams of the harness do
   * not change.
   */
  private static int spawn(List<Integer> streams, Pointer arguments, Pointer variables)
      throws IOException {
    Syscall.CLOSE_RANGE.call(FIRST_OTHER_DESCRIPTOR, Integer.MAX_VALUE, UNSHARE_AND_CLOSE_ON_EXEC);
    for (int stream = 0; stream < streams.size(); stream++) {
      Libc.check(Libc.dup2(streams.get(stream), stream), "dup2");
    }
    int[] pid = new int[1];
    int errno = Libc.posix_spawn(pid, "/bin/sh", 0, 0, arguments, variables);
    if (errno != 0) {
      throw new IOException("/bin/sh: " + Libc.strerror(errno));
    }
    return pid[0];
  }

  private static Memory inMemory(byte[] bytes) {
    Memory memory = new Memory(bytes.length);
    memory.write(0, bytes, 0, bytes.length);
    return memory;
  }

  @Override
  public void close() {
    IntStream.of(pipe[0], pipe[1], listener)
        .filter(descriptor -> descriptor >= 0)
        .forEach(Libc::close);
  }
}

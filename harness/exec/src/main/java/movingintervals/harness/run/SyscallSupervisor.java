package movingintervals.harness.run;

import com.sun.jna.Native;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Answers those system calls of one run that a seccomp program cannot decide alone.
 *
 * <p>All processes of the run stay in the process group of its leader, and may send signals only
 * within that group.
 *
 * @param listener the descriptor from which the kernel's requests are read
 * @param folders the folders that the run may write in
 * @param wouldBeLeaders the processes that have asked for a group of their own
 */
record SyscallSupervisor(int listener, int leader, List<Path> folders, Set<Integer> wouldBeLeaders)
    implements Runnable {
  private static final long RECEIVE = 0xC0502100L;
  private static final long SEND = 0xC0182101L;
  private static final int POLLIN = 1;
  private static final int ESRCH = 3;

  // The words of struct seccomp_notif.
  private static final int REQUEST_WORDS = 10;
  private static final int ID = 0;
  private static final int CALLER = 1;
  private static final int NUMBER = 2;
  private static final int FIRST_ARGUMENT = 4;

  // The last word of struct seccomp_notif_resp holds an error, and then the flags.
  private static final long CONTINUE = 1L << Integer.SIZE;
  private static final long SUCCESS = 0;

  /** Returns when the last process of the run is gone. */
  @Override
  public void run() {
    try {
      while (awaitRequest()) {
        long[] request = new long[REQUEST_WORDS];
        // Both calls fail if the caller has died meanwhile, and then it needs no answer.
        if (Libc.ioctl(listener, RECEIVE, request) == 0) {
          Libc.ioctl(listener, SEND, new long[] {request[ID], 0, answer(request)});
        }
      }
    } finally {
      Libc.close(listener);
    }
  }

  private boolean awaitRequest() {
    int[] descriptor = {listener, POLLIN};
    while (Libc.poll(descriptor, 1, -1) < 0) {
      if (Native.getLastError() != Libc.EINTR) {
        return false;
      }
    }
    return (descriptor[1] >> Short.SIZE & POLLIN) != 0;
  }

  private long answer(long[] request) {
    int number = (int) request[NUMBER];
    if (number == Syscall.SETSID.number()) {
      return (int) request[CALLER] == leader ? CONTINUE : error(SyscallFilter.EPERM);
    }
    if (Stream.of(Syscall.CHMOD, Syscall.FCHMOD, Syscall.FCHMODAT)
        .anyMatch(call -> call.number() == number)) {
      folders.forEach(SyscallSupervisor::makeExecutable);
      return SUCCESS;
    }
    int target = (int) request[FIRST_ARGUMENT];
    // The `timeout` command makes its own group and signals that group. The signal must not reach
    // its caller.
    if (number == Syscall.SETPGID.number()) {
      wouldBeLeaders.add((int) request[CALLER]);
      return SUCCESS;
    }
    if (target == 0 && wouldBeLeaders.contains((int) request[CALLER])) {
      return SUCCESS;
    }
    int group = target == 0 ? leader : target < 0 ? -target : Libc.getpgid(target);
    return group == leader ? CONTINUE : error(group < 0 ? ESRCH : SyscallFilter.EPERM);
  }

  /**
   * Replaces a chmod call. The call itself never runs, because its path can change after we have
   * read it. A program usually calls chmod to make a file executable, so we do that for every file
   * in the run's own folders.
   */
  private static void makeExecutable(Path folder) {
    try (Stream<Path> entries = Files.walk(folder)) {
      entries
          .filter(entry -> Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS))
          .forEach(file -> file.toFile().setExecutable(true));
    } catch (IOException | UncheckedIOException e) {
      // The run is removing files. If a program then cannot start, that error is reported.
    }
  }

  private static long error(int errno) {
    return Integer.toUnsignedLong(-errno);
  }
}

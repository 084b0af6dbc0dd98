package movingintervals.harness.run;

import com.sun.jna.Memory;
import com.sun.jna.Native;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;

/** The Linux calls that Java lacks. Structures are arrays, laid out as on any 64-bit Linux. */
final class Libc {
  static final int WAIT_FOR_PID = 1;
  static final int WAIT_FOR_GROUP = 2;
  static final int O_CLOEXEC = 0x80000;

  private static final int PR_SET_CHILD_SUBREAPER = 36;
  private static final int SIGKILL = 9;
  static final int EINTR = 4;
  private static final int WNOHANG = 1;
  private static final int WEXITED = 4;
  private static final int WNOWAIT = 0x1000000;
  private static final int SIGINFO_INTS = 32;
  private static final int SIGINFO_PID = 4;
  private static final int RUSAGE_LONGS = 18;
  private static final int SC_PAGESIZE = 30;

  /** What a process used, together with every descendant that was waited for. */
  record Reaped(int status, long cpuMicros, long peakKiB) {}

  static {
    Native.register(Platform.C_LIBRARY_NAME);
  }

  private Libc() {}

  /** Makes orphaned descendants children of this process, so that it can wait for them. */
  static boolean adoptOrphans() {
    return prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) == 0;
  }

  static boolean isChild(int pid) {
    return waitid(WAIT_FOR_PID, pid, new int[SIGINFO_INTS], WEXITED | WNOWAIT | WNOHANG) == 0;
  }

  /** Waits until a matching child has ended, without reaping it. Returns 0 if there is none. */
  static int awaitEnded(int idType, int id) {
    int[] info = new int[SIGINFO_INTS];
    while (waitid(idType, id, info, WEXITED | WNOWAIT) != 0) {
      if (Native.getLastError() != EINTR) {
        return 0;
      }
    }
    return info[SIGINFO_PID];
  }

  /** Reaps a child that has ended. */
  static Reaped reap(int pid) {
    int[] status = new int[1];
    long[] usage = new long[RUSAGE_LONGS];
    if (wait4(pid, status, 0, usage) != pid) {
      throw new IllegalStateException("wait4 failed with errno " + Native.getLastError());
    }
    int signal = status[0] & 0x7F;
    return new Reaped(
        signal == 0 ? status[0] >> 8 & 0xFF : Execution.SIGNAL_BASE + signal,
        (usage[0] + usage[2]) * 1_000_000 + usage[1] + usage[3],
        usage[4]);
  }

  /** The CPU time of a process without its children, even if it has ended and is not reaped yet. */
  static long ownCpuMicros(int pid) {
    long[] time = new long[2];
    int schedulerClockOfProcess = ~pid << 3 | 2;
    return clock_gettime(schedulerClockOfProcess, time) == 0
        ? time[0] * 1_000_000 + time[1] / 1000
        : 0;
  }

  static void killProcess(int pid) {
    kill(pid, SIGKILL);
  }

  static void killGroup(int leader) {
    kill(-leader, SIGKILL);
  }

  /** A structure in native memory, which the caller closes. */
  static Memory structure(long... words) {
    Memory memory = new Memory((long) Long.BYTES * words.length);
    memory.write(0, words, 0, words.length);
    return memory;
  }

  static long pageKiB() {
    return sysconf(SC_PAGESIZE) >> 10;
  }

  /** Returns the result of a call, or throws if the call has failed. */
  static int check(long result, String call) throws IOException {
    if (result < 0) {
      throw new IOException(call + ": " + strerror(Native.getLastError()));
    }
    return (int) result;
  }

  static native long syscall(long number, long first, long second, long third, long fourth);

  static native int open(String path, int flags);

  static native int close(int descriptor);

  static native int pipe2(int[] ends, int flags);

  static native int dup2(int descriptor, int copy);

  static native long write(int descriptor, byte[] bytes, long count);

  static native int poll(int[] descriptors, long count, int timeoutMs);

  static native int ioctl(int descriptor, long request, long[] data);

  static native int getpgid(int pid);

  static native int posix_spawn(
      int[] pid,
      String path,
      long actions,
      long attributes,
      Pointer arguments,
      Pointer environment);

  static native String strerror(int errno);

  static native int prctl(int option, long second, long third, long fourth, long fifth);

  private static native int waitid(int idType, int id, int[] info, int options);

  private static native int wait4(int pid, int[] status, int options, long[] usage);

  private static native int clock_gettime(int clock, long[] time);

  private static native int kill(int pid, int signal);

  private static native long sysconf(int name);
}

package movingintervals.harness.run;

import static movingintervals.harness.run.SyscallFilter.ALLOW;
import static movingintervals.harness.run.SyscallFilter.ASK;
import static movingintervals.harness.run.SyscallFilter.ENOSYS;
import static movingintervals.harness.run.SyscallFilter.EPERM;
import static movingintervals.harness.run.SyscallFilter.failWith;

import java.util.List;
import movingintervals.harness.run.SyscallFilter.Argument;

/**
 * The seccomp rules that are used with Landlock. The program has the user's id and no namespaces,
 * so these rules forbid what Landlock does not. They are enough even for the first version of
 * Landlock, in Linux 5.13.
 */
final class LandlockFilter {
  private static final int REFUSE = failWith(EPERM);
  private static final int ABSENT = failWith(ENOSYS);
  private static final int DO_NOTHING = failWith(0);
  private static final int ENOTTY = 25;
  private static final int EOPNOTSUPP = 95;
  private static final int ALL_BITS = -1;

  private static final int SOCK_TYPE_MASK = 0xF;
  private static final int SOCK_STREAM = 1;
  private static final int SOCK_SEQPACKET = 5;
  private static final int F_SETOWN = 8;
  private static final int F_SETOWN_EX = 15;
  private static final int F_SETLEASE = 1024;
  private static final int F_NOTIFY = 1026;
  private static final int O_ACCMODE = 3;
  private static final int O_TRUNC = 0x200;

  /** The requests for terminals and pipes, such as the one behind isatty. */
  private static final int TERMINAL_IOCTLS = 0x5400;

  private LandlockFilter() {}

  static byte[] build() {
    // Newer system calls are refused, because we cannot know what they do.
    SyscallFilter filter = SyscallFilter.common().refuseFrom(Syscall.FCHMODAT2.number());
    closeTheNetwork(filter);
    protectOtherProcesses(filter);
    protectFiles(filter);
    return filter.build();
  }

  private static void closeTheNetwork(SyscallFilter filter) {
    // A pair of datagram sockets could still send to any other socket.
    filter
        .on(REFUSE, Syscall.SOCKET, Syscall.CONNECT, Syscall.BIND)
        .on(
            Syscall.SOCKETPAIR,
            new Argument(1, SOCK_TYPE_MASK, List.of(SOCK_STREAM, SOCK_SEQPACKET)),
            ALLOW,
            REFUSE);
  }

  private static void protectOtherProcesses(SyscallFilter filter) {
    filter
        .on(
            ASK,
            Syscall.KILL,
            Syscall.TKILL,
            Syscall.TGKILL,
            Syscall.RT_SIGQUEUEINFO,
            Syscall.RT_TGSIGQUEUEINFO,
            Syscall.SETSID,
            Syscall.SETPGID)
        .on(REFUSE, Syscall.SETPRIORITY, Syscall.IOPRIO_SET, Syscall.SYSLOG)
        .on(
            ABSENT,
            Syscall.PIDFD_SEND_SIGNAL,
            Syscall.PIDFD_GETFD,
            Syscall.PROCESS_VM_READV,
            Syscall.SHMAT,
            Syscall.SHMCTL,
            Syscall.MSGSND,
            Syscall.MSGRCV,
            Syscall.MSGCTL,
            Syscall.SEMOP,
            Syscall.SEMTIMEDOP,
            Syscall.SEMCTL,
            Syscall.MQ_OPEN,
            Syscall.MQ_UNLINK);
    // The first two choose a process that gets signals. The others block or watch other users of a
    // file.
    filter.on(
        Syscall.FCNTL,
        new Argument(1, ALL_BITS, List.of(F_SETOWN, F_SETOWN_EX, F_SETLEASE, F_NOTIFY)),
        REFUSE,
        ALLOW);
    Argument itself = new Argument(0, ALL_BITS, List.of(0));
    for (Syscall call :
        List.of(
            Syscall.PRLIMIT64,
            Syscall.SCHED_SETAFFINITY,
            Syscall.SCHED_SETSCHEDULER,
            Syscall.SCHED_SETPARAM,
            Syscall.SCHED_SETATTR)) {
      filter.on(call, itself, ALLOW, REFUSE);
    }
  }

  /**
   * Landlock does not protect a file's mode, owner and times. Its early versions do not protect the
   * length either.
   */
  private static void protectFiles(SyscallFilter filter) {
    filter
        .on(ASK, Syscall.CHMOD, Syscall.FCHMOD, Syscall.FCHMODAT)
        .on(
            DO_NOTHING,
            Syscall.CHOWN,
            Syscall.LCHOWN,
            Syscall.FCHOWN,
            Syscall.FCHOWNAT,
            Syscall.UTIME,
            Syscall.UTIMES,
            Syscall.FUTIMESAT,
            Syscall.UTIMENSAT)
        .on(
            failWith(EOPNOTSUPP),
            Syscall.SETXATTR,
            Syscall.LSETXATTR,
            Syscall.FSETXATTR,
            Syscall.REMOVEXATTR,
            Syscall.LREMOVEXATTR,
            Syscall.FREMOVEXATTR,
            Syscall.FALLOCATE)
        .on(
            ABSENT,
            Syscall.TRUNCATE,
            Syscall.OPENAT2,
            Syscall.INOTIFY_INIT,
            Syscall.INOTIFY_INIT1,
            Syscall.FANOTIFY_INIT)
        .on(
            Syscall.IOCTL,
            new Argument(1, ~0xFF, List.of(TERMINAL_IOCTLS)),
            ALLOW,
            failWith(ENOTTY));
    // These flags truncate a file without opening it for writing.
    List<Integer> emptying = List.of(O_TRUNC, O_TRUNC | O_ACCMODE);
    filter
        .on(Syscall.OPEN, new Argument(1, O_TRUNC | O_ACCMODE, emptying), REFUSE, ALLOW)
        .on(Syscall.OPENAT, new Argument(2, O_TRUNC | O_ACCMODE, emptying), REFUSE, ALLOW);
  }
}

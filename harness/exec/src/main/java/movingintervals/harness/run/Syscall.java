package movingintervals.harness.run;

import java.io.IOException;
import java.util.Locale;
import org.apache.commons.lang3.SystemUtils;

/** Linux's system calls, with their numbers on x86-64 and on ARM64. -1 means that there is none. */
enum Syscall {
  MOUNT(165, 40),
  FSOPEN(430, 430),
  UNSHARE(272, 97),
  MEMFD_CREATE(319, 279),
  MEMFD_SECRET(447, 447),
  SHMGET(29, 194),
  SHMAT(30, 196),
  SHMCTL(31, 195),
  MSGGET(68, 186),
  MSGSND(69, 189),
  MSGRCV(70, 188),
  MSGCTL(71, 187),
  SEMGET(64, 190),
  SEMOP(65, 193),
  SEMTIMEDOP(220, 192),
  SEMCTL(66, 191),
  MQ_OPEN(240, 180),
  MQ_UNLINK(241, 181),
  ADD_KEY(248, 217),
  REQUEST_KEY(249, 218),
  KEYCTL(250, 219),
  PTRACE(101, 117),
  PROCESS_VM_READV(310, 270),
  PROCESS_VM_WRITEV(311, 271),
  BPF(321, 280),
  PERF_EVENT_OPEN(298, 241),
  USERFAULTFD(323, 282),
  IO_URING_SETUP(425, 425),
  SOCKET(41, 198),
  SOCKETPAIR(53, 199),
  CONNECT(42, 203),
  BIND(49, 200),
  KILL(62, 129),
  TKILL(200, 130),
  TGKILL(234, 131),
  RT_SIGQUEUEINFO(129, 138),
  RT_TGSIGQUEUEINFO(297, 240),
  PIDFD_SEND_SIGNAL(424, 424),
  PIDFD_GETFD(438, 438),
  SETSID(112, 157),
  SETPGID(109, 154),
  CHMOD(90, -1),
  FCHMOD(91, 52),
  FCHMODAT(268, 53),
  FCHMODAT2(452, 452),
  CHOWN(92, -1),
  LCHOWN(94, -1),
  FCHOWN(93, 55),
  FCHOWNAT(260, 54),
  UTIME(132, -1),
  UTIMES(235, -1),
  FUTIMESAT(261, -1),
  UTIMENSAT(280, 88),
  SETXATTR(188, 5),
  LSETXATTR(189, 6),
  FSETXATTR(190, 7),
  REMOVEXATTR(197, 14),
  LREMOVEXATTR(198, 15),
  FREMOVEXATTR(199, 16),
  TRUNCATE(76, 45),
  FALLOCATE(285, 47),
  OPEN(2, -1),
  OPENAT(257, 56),
  OPENAT2(437, 437),
  IOCTL(16, 29),
  FCNTL(72, 25),
  PRLIMIT64(302, 261),
  SETPRIORITY(141, 140),
  IOPRIO_SET(251, 30),
  SCHED_SETAFFINITY(203, 122),
  SCHED_SETSCHEDULER(144, 119),
  SCHED_SETPARAM(142, 118),
  SCHED_SETATTR(314, 274),
  INOTIFY_INIT(253, -1),
  INOTIFY_INIT1(294, 26),
  FANOTIFY_INIT(300, 262),
  SYSLOG(103, 116),
  SECCOMP(317, 277),
  CAPSET(126, 91),
  CLOSE_RANGE(436, 436),
  LANDLOCK_CREATE_RULESET(444, 444),
  LANDLOCK_ADD_RULE(445, 445),
  LANDLOCK_RESTRICT_SELF(446, 446);

  private final int x64;
  private final int arm64;

  Syscall(int x64, int arm64) {
    this.x64 = x64;
    this.arm64 = arm64;
  }

  static boolean areKnownHere() {
    return isX64() || SystemUtils.OS_ARCH.equals("aarch64");
  }

  static boolean isX64() {
    return SystemUtils.OS_ARCH.equals("amd64");
  }

  int number() {
    return isX64() ? x64 : arm64;
  }

  /** Makes the call on this thread. */
  int call(long first, long second, long third) throws IOException {
    return Libc.check(
        Libc.syscall(number(), first, second, third, 0), name().toLowerCase(Locale.ROOT));
  }
}

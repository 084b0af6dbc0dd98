package movingintervals.harness.run;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;

/** Reads Linux's /proc. A process can vanish at any moment, and then reads as absent or empty. */
final class Proc {
  static final int SELF = (int) ProcessHandle.current().pid();

  /** USER_HZ is 100 on every architecture that Java runs on. */
  private static final long MS_PER_TICK = 10;

  private static final boolean LISTS_CHILDREN = new File(childrenFile(SELF, SELF + "")).exists();

  /**
   * One sample of a process. The start time distinguishes it from a later process with the same id.
   */
  record Stat(
      int session, long startTime, long cpuMs, long reapedCpuMs, int threads, long residentKiB) {}

  private Proc() {}

  static Optional<Stat> stat(int pid) {
    String[] fields = statFields("/proc/" + pid + "/stat");
    if (fields.length == 0) {
      return Optional.empty();
    }
    int threads = Integer.parseInt(fields[17]);
    long residentPages = Long.parseLong(fields[21]);
    if (residentPages == 0 && threads > 1) {
      // The first thread has ended, and only the others still show the memory.
      for (String thread : threads(pid)) {
        String[] own = statFields("/proc/" + pid + "/task/" + thread + "/stat");
        residentPages = Math.max(residentPages, own.length == 0 ? 0 : Long.parseLong(own[21]));
      }
    }
    // Ticks are coarse, but the finer clock reads zero if the process has just gone.
    long ticks = Long.parseLong(fields[11]) + Long.parseLong(fields[12]);
    return Optional.of(
        new Stat(
            Integer.parseInt(fields[3]),
            Long.parseLong(fields[19]),
            Math.max(ticks * MS_PER_TICK, Libc.ownCpuMicros(pid) / 1000),
            (Long.parseLong(fields[13]) + Long.parseLong(fields[14])) * MS_PER_TICK,
            threads,
            residentPages * Libc.pageKiB()));
  }

  static boolean isAsleep(int pid) {
    return Arrays.stream(threads(pid))
        .allMatch(thread -> isThreadAsleep("/proc/" + pid + "/task/" + thread));
  }

  static boolean isThreadAsleep(String folder) {
    String[] fields = statFields(folder + "/stat");
    return fields.length == 0 || !"RD".contains(fields[0]);
  }

  /** Empty on a system without /proc. */
  static String folderOfThisThread() {
    try {
      return Path.of("/proc/thread-self").toRealPath().toString();
    } catch (IOException e) {
      return "";
    }
  }

  /** How many processes and threads the whole machine has. */
  static int tasksOnTheMachine() {
    return NumberUtils.toInt(StringUtils.substringBetween(read("/proc/loadavg"), "/", " "));
  }

  /** Resident memory with each shared page divided among its users, if it can be read. */
  static long proportionalKiB(int pid, long otherwise) {
    String rollup = read("/proc/" + pid + "/smaps_rollup");
    String figure = StringUtils.substringBetween(rollup, "\nPss:", "kB");
    return figure == null ? otherwise : Long.parseLong(figure.strip());
  }

  static List<Integer> children(int pid) {
    if (!LISTS_CHILDREN) {
      return ProcessHandle.of(pid).stream()
          .flatMap(ProcessHandle::children)
          .map(child -> (int) child.pid())
          .toList();
    }
    List<Integer> children = new ArrayList<>();
    // An orphan becomes a child of the first thread, and of our own children only orphans matter.
    for (String thread : pid == SELF ? new String[] {SELF + ""} : threads(pid)) {
      for (String child : StringUtils.split(read(childrenFile(pid, thread)))) {
        children.add(Integer.valueOf(child));
      }
    }
    return children;
  }

  static boolean environmentHas(int pid, String text) {
    return read("/proc/" + pid + "/environ").contains(text);
  }

  /** The id of the newest process or thread on the machine. */
  static String newestPid() {
    return StringUtils.substringAfterLast(read("/proc/loadavg"), ' ');
  }

  /** Reads through a plain stream, which an interrupt cannot close. */
  static String read(String path) {
    try (InputStream in = new FileInputStream(path)) {
      return new String(in.readNBytes(1 << 20), StandardCharsets.UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  /**
   * The fields from the process state on. The process name before them may contain any character.
   */
  private static String[] statFields(String path) {
    return StringUtils.split(StringUtils.substringAfterLast(read(path), ')'));
  }

  private static String[] threads(int pid) {
    String[] threads = new File("/proc/" + pid + "/task").list();
    return threads == null ? new String[0] : threads;
  }

  private static String childrenFile(int pid, String thread) {
    return "/proc/" + pid + "/task/" + thread + "/children";
  }
}

package movingintervals.harness.trace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * The probes that {@link JavaProbes} puts into a program. This class is copied beside that program,
 * so it uses only the JDK.
 */
public final class Probe {
  static final int MOST_SITES = 1 << 14;
  private static final long MOST_STEPS = 200_000_000;
  private static final long[] HITS = new long[MOST_SITES];
  private static final long[] DIFFERENCES = new long[MOST_SITES];
  private static final boolean[] IS_COMPARED = new boolean[MOST_SITES];
  private static long steps;

  private Probe() {}

  public static void hit(int site) throws IOException {
    HITS[site]++;
    if (++steps > MOST_STEPS) {
      exit(0);
    }
  }

  public static void compare(int a, int b, int site) {
    compare((long) a, (long) b, site);
  }

  /** Takes the place of the JVM's instruction, and so returns -1, 0 or 1. */
  public static int compare(long a, long b, int site) {
    long difference = a - b;
    boolean overflows = ((a ^ b) & (a ^ difference)) < 0 || difference == Long.MIN_VALUE;
    if (!overflows && (!IS_COMPARED[site] || Math.abs(difference) < Math.abs(DIFFERENCES[site]))) {
      IS_COMPARED[site] = true;
      DIFFERENCES[site] = difference;
    }
    return a < b ? -1 : a == b ? 0 : 1;
  }

  public static void exit(int status) throws IOException {
    write();
    System.exit(status);
  }

  /** Many programs do their work in a thread of their own, to get a larger stack. */
  public static void afterMain() throws IOException, InterruptedException {
    Thread[] threads = new Thread[Thread.activeCount() + 1];
    for (int i = Thread.enumerate(threads) - 1; i >= 0; i--) {
      if (!threads[i].isDaemon() && !threads[i].equals(Thread.currentThread())) {
        threads[i].join();
      }
    }
    write();
  }

  private static synchronized void write() throws IOException {
    StringBuilder text =
        new StringBuilder().append(steps).append(steps > MOST_STEPS ? " 1\n" : " 0\n");
    for (int site = 0; site < MOST_SITES; site++) {
      if (HITS[site] > 0 || IS_COMPARED[site]) {
        text.append(IS_COMPARED[site] ? "c " : "h ")
            .append(site)
            .append(' ')
            .append(IS_COMPARED[site] ? DIFFERENCES[site] : HITS[site])
            .append('\n');
      }
    }
    Files.writeString(Path.of(Trace.FILE), text);
  }
}

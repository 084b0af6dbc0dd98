package movingintervals.harness.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Fault;

/** The entry point, which the launcher starts. */
public final class Main {
  private static final long CLEAN_UP_SECONDS = 10;

  private Main() {}

  public static void main(String[] args) {
    Locale.setDefault(Locale.ROOT);
    Tools.quickestLaunch().ifPresent(way -> System.setProperty(Tools.LAUNCH_PROPERTY, way));
    Host host =
        new Host(
            System.in,
            writer(FileDescriptor.out),
            writer(FileDescriptor.err),
            System.getenv(),
            Path.of(System.getProperty("contest.home", "")).toAbsolutePath(),
            Boolean.getBoolean("contest.terminal"));
    CountDownLatch finished = new CountDownLatch(1);
    Thread work = Thread.currentThread();
    Runtime.getRuntime().addShutdownHook(new Thread(() -> interruptAndWait(work, finished)));
    int exitCode = Contest.run(host, args);
    if (host.out().checkError() && exitCode == 0) {
      new Console(host).error("cannot write to standard output");
      exitCode = Fault.JURY_OR_TOOL;
    }
    host.err().flush();
    finished.countDown();
    System.exit(exitCode);
  }

  /** On Ctrl-C, gives the command time to end its processes and remove its files. */
  private static void interruptAndWait(Thread work, CountDownLatch finished) {
    work.interrupt();
    try {
      finished.await(CLEAN_UP_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static PrintWriter writer(FileDescriptor descriptor) {
    return new PrintWriter(new FileOutputStream(descriptor), false, StandardCharsets.UTF_8);
  }
}

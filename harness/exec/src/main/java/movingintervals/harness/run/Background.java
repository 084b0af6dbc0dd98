package movingintervals.harness.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** A task that blocks on a pipe or a process. It never keeps the harness from exiting. */
final class Background {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(BasicThreadFactory.builder().daemon(true).build());

  private static final ThreadLocal<String> THREAD_FOLDER =
      ThreadLocal.withInitial(Proc::folderOfThisThread);

  private volatile String threadFolder = "";

  private Background() {}

  static Background run(Runnable task) {
    Background started = new Background();
    THREADS.execute(
        () -> {
          started.threadFolder = THREAD_FOLDER.get();
          try {
            task.run();
          } finally {
            started.threadFolder = "";
          }
        });
    return started;
  }

  /**
   * Whether this task needs no core now. If it is waiting for a core, a program may be waiting for
   * it.
   */
  boolean isAsleep() {
    String folder = threadFolder;
    return folder.isEmpty() || Proc.isThreadAsleep(folder);
  }
}

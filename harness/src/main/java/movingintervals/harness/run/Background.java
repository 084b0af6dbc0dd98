package movingintervals.harness.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;

/** Threads that block on a pipe or a process, and never keep the harness from exiting. */
final class Background {
  private static final ExecutorService THREADS =
      Executors.newCachedThreadPool(BasicThreadFactory.builder().daemon(true).build());

  private Background() {}

  static void run(Runnable task) {
    THREADS.execute(task);
  }
}

package movingintervals.harness.executor;

import java.io.IOException;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunResult;

/**
 * Runs compiled programs. Unit tests of the judge use an implementation that starts no process.
 * Thread-safe.
 */
public interface Executor {
  /** Runs a program. A request for a fast run gets a measured run if no worker can take it. */
  RunResult run(RunRequest request) throws IOException;

  /** Where working folders are made. */
  Workspace workspace();

  /**
   * Throws if a restriction of this machine may have made a solution crash that would not crash on
   * a contest's judge.
   */
  default void requireFairRun(Build.Program program, Execution run, long memoryKiB)
      throws IOException {}
}

package movingintervals.harness.executor;

import java.io.IOException;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunResult;

/**
 * Runs compiled programs. A test of the judge's logic supplies one that starts no process.
 * Thread-safe.
 */
public interface Executor {
  /** A fast request is measured too if no worker can take it. */
  RunResult run(RunRequest request) throws IOException;

  /** Where working folders are made. */
  Workspace workspace();

  /** Throws if this machine may have made a solution crash, where a judge would not. */
  default void requireFairRun(Build.Program program, Execution run, long memoryKiB)
      throws IOException {}
}

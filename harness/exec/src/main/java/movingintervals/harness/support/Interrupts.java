package movingintervals.harness.support;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.FailableRunnable;

/**
 * Ctrl-C interrupts a thread. In the whole harness that becomes an {@link InterruptedIOException}.
 */
public final class Interrupts {
  private Interrupts() {}

  public static void check() throws InterruptedIOException {
    if (Thread.interrupted()) {
      throw new InterruptedIOException("interrupted");
    }
  }

  /** Waits for a result, and throws what the task threw. */
  public static <R> R await(Future<R> future) throws IOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    } catch (ExecutionException e) {
      return ExceptionUtils.rethrow(e.getCause());
    }
  }

  /** Runs work whose partial result is useful. Returns false if it was interrupted. */
  public static boolean completes(FailableRunnable<IOException> work) throws IOException {
    try {
      work.run();
      return true;
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      Thread.interrupted();
      return false;
    } catch (UncheckedIOException e) {
      return completes(
          () -> {
            throw e.getCause();
          });
    }
  }
}

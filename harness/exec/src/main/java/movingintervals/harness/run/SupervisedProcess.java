package movingintervals.harness.run;

import java.io.IOException;
import java.io.InputStream;

/**
 * A started program with all processes that it starts. Only one thread uses it, but other threads
 * may read the two streams.
 */
interface SupervisedProcess extends AutoCloseable {
  InputStream stdout();

  InputStream stderr();

  /** Waits at most this long, and says whether the program itself has ended. */
  boolean awaitExit(long millis) throws IOException;

  /** Measures the usage of the running processes. */
  Usage sample() throws IOException;

  /** Whether none of its threads is running or ready to run, as far as the system reports. */
  boolean isAsleep() throws IOException;

  /** Ends every process that is left, and returns the final usage. May be called again. */
  Usage end();

  /** The program's {@link Execution#status}, after {@link #end}. */
  int status();

  @Override
  void close() throws IOException;
}

package movingintervals.harness.support;

import java.io.IOException;
import org.apache.commons.lang3.concurrent.ConcurrentException;
import org.apache.commons.lang3.concurrent.LazyInitializer;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.commons.lang3.function.FailableSupplier;

/**
 * A value that is made when it is first asked for, by code that may fail to read a file.
 * Thread-safe.
 */
public final class Lazy<T> {
  private final LazyInitializer<T> value;

  public Lazy(FailableSupplier<T, IOException> maker) {
    value = LazyInitializer.<T>builder().setInitializer(maker).get();
  }

  public T get() throws IOException {
    try {
      return value.get();
    } catch (ConcurrentException e) {
      return ExceptionUtils.rethrow(e.getCause());
    }
  }

  public boolean isMade() {
    return value.isInitialized();
  }
}

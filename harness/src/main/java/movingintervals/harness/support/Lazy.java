package movingintervals.harness.support;

import java.io.IOException;
import java.util.Optional;
import org.apache.commons.lang3.function.FailableSupplier;
import org.jspecify.annotations.Nullable;

/** A value that is made when it is first asked for. Thread-safe. */
public final class Lazy<T> {
  private final FailableSupplier<T, IOException> maker;
  private volatile @Nullable T value;

  public Lazy(FailableSupplier<T, IOException> maker) {
    this.maker = maker;
  }

  public synchronized T get() throws IOException {
    T made = value;
    if (made == null) {
      made = maker.get();
      value = made;
    }
    return made;
  }

  /** The value, if anyone has asked for it. */
  public Optional<T> ifMade() {
    return Optional.ofNullable(value);
  }
}

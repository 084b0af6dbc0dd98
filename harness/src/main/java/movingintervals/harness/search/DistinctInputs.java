package movingintervals.harness.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import movingintervals.harness.support.Data;

/** Counts different inputs by their hashes, in bounded memory. Thread-safe. */
final class DistinctInputs {
  private static final int MOST = 1 << 18;
  private final Set<Long> hashes = ConcurrentHashMap.newKeySet();

  /** Notes an input, and returns its CRC-32C. */
  long add(Data input) throws IOException {
    CRC32C first = new CRC32C();
    CRC32 second = new CRC32();
    try (InputStream in =
        new CheckedInputStream(new CheckedInputStream(input.open(), first), second)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    if (isExact()) {
      hashes.add(first.getValue() << Integer.SIZE | second.getValue());
    }
    return first.getValue();
  }

  long count() {
    return hashes.size();
  }

  /** Otherwise it has stopped counting. */
  boolean isExact() {
    return hashes.size() < MOST;
  }
}

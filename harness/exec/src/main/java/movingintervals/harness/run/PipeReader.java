package movingintervals.harness.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Drains a pipe as fast as it fills, and keeps its beginning and perhaps its end. */
final class PipeReader {
  /** Only a process that escaped an unsandboxed run can hold a pipe open after the end. */
  private static final long PATIENCE_SECONDS = 5;

  private final OutputStream head;
  private final long headBytes;
  private final int tailBytes;
  private final ByteArrayOutputStream tail = new ByteArrayOutputStream();
  private final CountDownLatch drained = new CountDownLatch(1);
  private @Nullable Background reader;
  private long total;
  private boolean over;
  private @Nullable IOException lost;

  private PipeReader(OutputStream head, long headBytes, int tailBytes) {
    this.head = head;
    this.headBytes = headBytes;
    this.tailBytes = tailBytes;
  }

  /** Keeps both ends in memory, for {@link #text}. */
  static PipeReader start(InputStream pipe, int headBytes, int tailBytes) {
    return new PipeReader(new ByteArrayOutputStream(), headBytes, tailBytes).draining(pipe);
  }

  /** Writes the beginning of the data to this stream. */
  static PipeReader into(OutputStream head, InputStream pipe, long headBytes) {
    return new PipeReader(head, headBytes, 0).draining(pipe);
  }

  /** Whether more bytes arrived than the limit for the beginning. */
  synchronized boolean overflowed() {
    return total > headBytes;
  }

  /** How many bytes arrived, including those that were not kept. */
  synchronized long size() {
    return total;
  }

  /**
   * Whether the reading thread is asleep. If not, the program may be waiting for it to empty the
   * pipe.
   */
  boolean isAsleep() {
    return reader == null || reader.isAsleep();
  }

  /** Waits for the pipe to close. Nothing is kept after this. */
  void finish() throws IOException {
    try {
      drained.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
    synchronized (this) {
      over = true;
      if (lost != null) {
        throw lost; // a full disk must not look like a short output
      }
    }
  }

  /** Finishes, and returns what was kept in memory. */
  String text() throws IOException {
    finish();
    String gap = total > headBytes + tail.size() ? "\n[...]\n" : "";
    return ((ByteArrayOutputStream) head).toString(UTF_8) + gap + tail.toString(UTF_8);
  }

  private PipeReader draining(InputStream pipe) {
    reader = Background.run(() -> drain(pipe));
    return this;
  }

  private void drain(InputStream pipe) {
    byte[] buffer = new byte[1 << 16];
    try (pipe) {
      for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
        keep(buffer, count);
      }
    } catch (IOException e) {
      // The pipe was closed, so the run is over. The data that arrived so far is kept.
    } finally {
      drained.countDown();
    }
  }

  private synchronized void keep(byte[] buffer, int count) {
    if (over) {
      return;
    }
    int toHead = (int) Math.max(0, Math.min(count, headBytes - total));
    total += count;
    try {
      head.write(buffer, 0, toHead);
    } catch (IOException e) {
      lost = e;
    }
    tail.write(buffer, toHead, count - toHead);
    if (tail.size() > 2 * tailBytes) {
      byte[] kept = tail.toByteArray();
      tail.reset();
      tail.write(kept, kept.length - tailBytes, tailBytes);
    }
  }
}

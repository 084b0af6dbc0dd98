package movingintervals.harness.run;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Drains a pipe as fast as it fills, and keeps its beginning and perhaps its end. */
final class Capture {
  /** Only a process that escaped an unsandboxed run can hold a pipe open after the end. */
  private static final long PATIENCE_SECONDS = 5;

  private final int headBytes;
  private final int tailBytes;
  private final ByteArrayOutputStream head = new ByteArrayOutputStream();
  private final ByteArrayOutputStream tail = new ByteArrayOutputStream();
  private final CountDownLatch drained = new CountDownLatch(1);
  private long total;

  private Capture(int headBytes, int tailBytes) {
    this.headBytes = headBytes;
    this.tailBytes = tailBytes;
  }

  static Capture start(InputStream pipe, int headBytes, int tailBytes) {
    Capture capture = new Capture(headBytes, tailBytes);
    Background.run(() -> capture.drain(pipe));
    return capture;
  }

  /** Whether more came than the beginning can hold. */
  synchronized boolean overflowed() {
    return total > headBytes;
  }

  /** Waits for the pipe to close, and returns what was kept. */
  String text() throws IOException {
    try {
      drained.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      throw new InterruptedIOException("interrupted");
    }
    synchronized (this) {
      String gap = total > head.size() + tail.size() ? "\n[...]\n" : "";
      return head.toString(StandardCharsets.UTF_8) + gap + tail.toString(StandardCharsets.UTF_8);
    }
  }

  private void drain(InputStream pipe) {
    byte[] buffer = new byte[1 << 16];
    try (pipe) {
      for (int count = pipe.read(buffer); count >= 0; count = pipe.read(buffer)) {
        keep(buffer, count);
      }
    } catch (IOException e) {
      // The pipe was closed under us: the run is over, and what came so far stands.
    } finally {
      drained.countDown();
    }
  }

  private synchronized void keep(byte[] buffer, int count) {
    total += count;
    int toHead = Math.min(count, headBytes - head.size());
    head.write(buffer, 0, toHead);
    tail.write(buffer, toHead, count - toHead);
    if (tail.size() > 2 * tailBytes) {
      byte[] kept = tail.toByteArray();
      tail.reset();
      tail.write(kept, kept.length - tailBytes, tailBytes);
    }
  }
}

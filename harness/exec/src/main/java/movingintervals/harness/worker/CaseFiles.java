package movingintervals.harness.worker;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The files that replace standard input and output when a case needs real file descriptors. */
record CaseFiles(File input, File output) {
  CaseFiles(File folder) {
    this(new File(folder, "input"), new File(folder, "output"));
  }

  void prepare(byte[] content) throws IOException {
    // Removed, not truncated: some file systems flush a truncated file to disk when it closes.
    input.delete();
    output.delete();
    try (OutputStream file = new FileOutputStream(input)) {
      file.write(content);
    }
  }

  /**
   * Reads at most this number of bytes of the output. It reads one byte past the output limit,
   * which shows that the output is too long.
   */
  byte[] printed(long bytes) throws IOException {
    try (InputStream file = new FileInputStream(output)) {
      return file.readNBytes((int) Math.min(bytes, Exchange.MAX_OUTPUT_BYTES + 1));
    }
  }
}

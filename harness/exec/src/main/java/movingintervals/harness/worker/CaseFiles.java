package movingintervals.harness.worker;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;

/** The files that stand for standard input and output where a case needs real descriptors. */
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

  /** The start of the output: at most so many bytes, and enough to tell that it is too long. */
  byte[] printed(long bytes) throws IOException {
    try (InputStream file = new FileInputStream(output)) {
      return file.readNBytes((int) Math.min(bytes, Exchange.MAX_OUTPUT_BYTES + 1));
    }
  }
}

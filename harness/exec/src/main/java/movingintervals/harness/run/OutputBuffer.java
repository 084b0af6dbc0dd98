package movingintervals.harness.run;

import java.io.ByteArrayOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.support.Data;
import org.jspecify.annotations.Nullable;

/** Collects a program's output: in memory at first, and in a file once it is long. */
final class OutputBuffer extends OutputStream {
  private static final int MEMORY_BYTES = 1 << 20;

  private final Workspace workspace;
  private final ByteArrayOutputStream memory = new ByteArrayOutputStream();
  private OutputStream sink = memory;
  private @Nullable Path file;

  OutputBuffer(Workspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public void write(int oneByte) throws IOException {
    write(new byte[] {(byte) oneByte}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int from, int count) throws IOException {
    if (file == null && memory.size() + count > MEMORY_BYTES) {
      file = workspace.newFile();
      sink = new FileOutputStream(file.toFile());
      memory.writeTo(sink);
    }
    sink.write(bytes, from, count);
  }

  @Override
  public void close() throws IOException {
    sink.close();
  }

  Data data() {
    return file == null ? Data.of(memory.toByteArray()) : new Data.InFile(file, true);
  }
}

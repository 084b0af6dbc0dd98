package movingintervals.harness.run;

import java.io.File;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * What one program reads from and writes to one partner: its standard streams, or two named pipes.
 * Only the harness has the other ends.
 */
sealed interface Line {
  /** What the program writes. It may block until the program opens its end. */
  InputStream output() throws IOException;

  /** What the program reads. It may block until the program opens its end. */
  OutputStream input() throws IOException;

  /** Lets the program see the end of its input. */
  void closeInput();

  /** Call it when the program has ended. Nothing blocks on its ends afterwards. */
  default void abandon() throws IOException {}

  private static void close(OutputStream input) {
    try {
      input.close();
    } catch (IOException e) {
      // The program has already closed its end of the pipe.
    }
  }

  /** The program's stdout and stdin. */
  record Streams(@Override InputStream output, @Override OutputStream input) implements Line {
    @Override
    public void closeInput() {
      close(input);
    }
  }

  /** Two named pipes, which the program may open late or never. Thread-safe. */
  final class Pipes implements Line {
    private final Path toProgram;
    private final Path fromProgram;
    private final Set<Path> opening = new HashSet<>();
    private volatile OutputStream input = OutputStream.nullOutputStream();
    private boolean isAbandoned;

    Pipes(Path toProgram, Path fromProgram) {
      this.toProgram = toProgram;
      this.fromProgram = fromProgram;
    }

    @Override
    public InputStream output() throws IOException {
      return open(fromProgram, FileInputStream::new, InputStream.nullInputStream());
    }

    @Override
    public OutputStream input() throws IOException {
      input = open(toProgram, FileOutputStream::new, OutputStream.nullOutputStream());
      return input;
    }

    private <S> S open(Path pipe, FailableFunction<File, S, IOException> opener, S ifAbandoned)
        throws IOException {
      synchronized (this) {
        if (isAbandoned) {
          return ifAbandoned;
        }
        opening.add(pipe);
      }
      try {
        return opener.apply(pipe.toFile());
      } finally {
        synchronized (this) {
          opening.remove(pipe);
          notifyAll();
        }
      }
    }

    @Override
    public void closeInput() {
      close(input);
    }

    @Override
    public synchronized void abandon() throws IOException {
      isAbandoned = true;
      for (Path pipe : List.copyOf(opening)) {
        // While both ends are open, no call to open one of them blocks.
        RandomAccessFile bothEnds = new RandomAccessFile(pipe.toFile(), "rw");
        try (bothEnds) {
          while (opening.contains(pipe)) {
            wait();
          }
        } catch (InterruptedException e) {
          throw new InterruptedIOException("interrupted");
        }
      }
    }
  }
}

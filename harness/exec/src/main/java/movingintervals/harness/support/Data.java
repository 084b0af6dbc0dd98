package movingintervals.harness.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.apache.commons.codec.digest.DigestUtils;

/** An input, an output or an answer: in memory if it is small or was made there, else in a file. */
public sealed interface Data {
  Data EMPTY = of("");

  static Data of(String text) {
    return new Text(text);
  }

  static Data of(byte[] bytes) {
    return new Bytes(bytes);
  }

  static Data of(Path file) {
    return new InFile(file, false);
  }

  long size() throws IOException;

  /** Reads all bytes at once, for code that cannot use a stream. */
  byte[] bytes() throws IOException;

  default String text() throws IOException {
    return new String(bytes(), UTF_8);
  }

  default InputStream open() throws IOException {
    return new ByteArrayInputStream(bytes());
  }

  /** Its beginning, to be shown to a person. */
  default String start(int bytes) throws IOException {
    try (InputStream in = open()) {
      return new String(in.readNBytes(bytes), UTF_8) + (in.read() < 0 ? "" : "...");
    }
  }

  /** Writes a new file. */
  default Path copyTo(Path file) throws IOException {
    return Files.write(file, bytes(), StandardOpenOption.CREATE_NEW);
  }

  /** The digest as {@code sha256sum} prints it. */
  default String digest() throws IOException {
    try (InputStream in = open()) {
      return DigestUtils.sha256Hex(in);
    }
  }

  default boolean isContentOf(Path other) throws IOException {
    return Files.size(other) == size() && Arrays.equals(bytes(), Files.readAllBytes(other));
  }

  /** Whether both have the same bytes. */
  default boolean matches(Data other) throws IOException {
    return other instanceof InFile stored
        ? isContentOf(stored.file())
        : size() == other.size() && Arrays.equals(bytes(), other.bytes());
  }

  /** Changes when the content does, and is quick to get. */
  default String stamp() throws IOException {
    return digest();
  }

  /**
   * Deletes the temporary file of a program's long output. Otherwise that file stays until the
   * command ends.
   */
  default void release() {}

  /**
   * The digest of a settings file, for a cache key. Empty for a missing file, which the code that
   * reads it reports.
   */
  static String digestIfPresent(Path file) throws IOException {
    return Files.isRegularFile(file) ? of(file).digest() : "";
  }

  /** Text, whose bytes are its UTF-8 encoding. */
  record Text(@Override String text) implements Data {
    @Override
    public long size() {
      return bytes().length;
    }

    @Override
    public byte[] bytes() {
      return text.getBytes(UTF_8);
    }
  }

  /** Any bytes. */
  @SuppressWarnings("ArrayRecordComponent") // compared by content
  record Bytes(@Override byte[] bytes) implements Data {
    private static final int HASHED_BYTES = 1024;

    @Override
    public long size() {
      return bytes.length;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Bytes same && Arrays.equals(bytes, same.bytes);
    }

    /** Hashes only the length and the first bytes, because large inputs are used as map keys. */
    @Override
    public int hashCode() {
      return 31 * bytes.length
          + ByteBuffer.wrap(bytes, 0, Math.min(bytes.length, HASHED_BYTES)).hashCode();
    }
  }

  /** The content of a file. {@link #release} deletes the file only if it is temporary. */
  record InFile(Path file, boolean temporary) implements Data {
    @Override
    public long size() throws IOException {
      return Files.size(file);
    }

    @Override
    public byte[] bytes() throws IOException {
      return Files.readAllBytes(file);
    }

    @Override
    public InputStream open() throws IOException {
      return Files.newInputStream(file);
    }

    @Override
    public Path copyTo(Path target) throws IOException {
      return Files.copy(file, target);
    }

    @Override
    public boolean isContentOf(Path other) throws IOException {
      return Files.mismatch(file, other) < 0;
    }

    @Override
    public String stamp() throws IOException {
      return file.toRealPath() + " " + FileTrees.stampOf(file);
    }

    @Override
    public void release() {
      if (temporary) {
        FileTrees.remove(file);
      }
    }
  }
}

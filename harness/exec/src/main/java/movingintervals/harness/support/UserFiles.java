package movingintervals.harness.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.Failable;

/** Reads and decodes users' files, within size limits. */
public final class UserFiles {
  /** The size limit of a test input, an output or an answer. */
  public static final int MAX_DATA_MIB = 64;

  private static final ByteOrderMark[] MARKS = {
    ByteOrderMark.UTF_8,
    ByteOrderMark.UTF_16LE,
    ByteOrderMark.UTF_16BE,
    ByteOrderMark.UTF_32LE,
    ByteOrderMark.UTF_32BE
  };

  private UserFiles() {}

  /** Reads a whole file. A file that is missing, unreadable or too large is a usage error. */
  public static byte[] read(Path file, int maxMiB) {
    if (Files.isDirectory(file)) {
      throw Fault.usage(file + ": is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      if (Files.isRegularFile(file) && Files.size(file) > (long) maxMiB << 20) {
        throw tooLarge(file.toString(), maxMiB);
      }
      return read(in, file.toString(), maxMiB);
    } catch (IOException e) {
      throw Fault.usage(Fault.describe(e));
    }
  }

  /** Reads a stream to its end, but no further than the limit. */
  public static byte[] read(InputStream in, String name, int maxMiB) throws IOException {
    byte[] bytes = in.readNBytes((maxMiB << 20) + 1);
    if (bytes.length > maxMiB << 20) {
      throw tooLarge(name, maxMiB);
    }
    return bytes;
  }

  public static Fault tooLarge(String name, int maxMiB) {
    return Fault.usage(name + ": is larger than the limit of " + maxMiB + " MiB");
  }

  /**
   * The encoding that a byte-order mark declares. Nothing else about an encoding is ever guessed.
   */
  public static Optional<Charset> declaredEncoding(byte[] saved) {
    return Optional.ofNullable(
            Failable.get(
                () ->
                    BOMInputStream.builder()
                        .setByteArray(saved)
                        .setByteOrderMarks(MARKS)
                        .get()
                        .getBOMCharsetName()))
        .map(Charset::forName);
  }

  /**
   * Converts a file with a byte-order mark to UTF-8 without the mark. Any other file stays as it
   * is.
   */
  public static byte[] withoutMark(byte[] saved) {
    return declaredEncoding(saved)
        .map(
            charset -> StringUtils.stripStart(new String(saved, charset), "\uFEFF").getBytes(UTF_8))
        .orElse(saved);
  }

  /**
   * Works like {@link #withoutMark}, and also replaces CRLF by LF. Use it for a program, an input
   * or an answer that a person saved.
   */
  public static byte[] withUnixLines(byte[] saved) {
    return new String(withoutMark(saved), ISO_8859_1).replace("\r\n", "\n").getBytes(ISO_8859_1);
  }

  /** Decodes text in which only ASCII matters. A byte that is not UTF-8 becomes U+FFFD. */
  public static String decode(byte[] saved) {
    return new String(withoutMark(saved), UTF_8);
  }

  /** Decodes text in which every character matters. Throws if it is not UTF-8. */
  public static String decodeExactly(Object name, byte[] saved) {
    String text = decode(saved);
    defectOf(text)
        .ifPresent(
            defect -> {
              throw Fault.usage(name + ": " + defect);
            });
    return text;
  }

  public static String readUnicode(Path file, int maxMiB) {
    return decodeExactly(file, read(file, maxMiB));
  }

  /**
   * Returns a message with the line number, if the decoded text shows that its file is not UTF-8.
   */
  public static Optional<String> defectOf(String decoded) {
    int at = StringUtils.indexOfAny(decoded, '\uFFFD', '\0');
    return at < 0
        ? Optional.empty()
        : Optional.of(
            "line "
                + decoded.substring(0, at + 1).lines().count()
                + ": is not UTF-8; save the file as UTF-8");
  }

  /** Encodes edited text like the original file, with the same byte-order mark. */
  public static byte[] encodeLike(byte[] saved, String text) {
    return declaredEncoding(saved)
        .map(("\uFEFF" + text)::getBytes)
        .orElseGet(() -> text.getBytes(UTF_8));
  }
}

package movingintervals.harness.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/** Reads and decodes users' files, within size limits. */
public final class UserFiles {
  /** The size limit of a test input, an output or an answer. */
  public static final int MAX_DATA_MIB = 64;

  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final int REPLACEMENT = 0xFFFD;
  private static final int SNIFFED_BYTES = 4096;

  private UserFiles() {}

  /** Reads a whole file; a missing, unreadable or oversized one is bad usage. */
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
   * Decodes text however it was saved, and drops byte-order marks at its start. Bytes in an unknown
   * code page are read as Latin-1, which leaves everything in ASCII as it is.
   */
  public static String decode(byte[] bytes) {
    Charset charset = encoding(bytes);
    String text = new String(bytes, charset);
    while (text.startsWith(BYTE_ORDER_MARK)) {
      text = text.substring(1);
    }
    return text;
  }

  /** Reads text in which every character matters, so that a code page must not be guessed. */
  public static String readUnicode(Path file, int maxMiB) {
    byte[] bytes = read(file, maxMiB);
    if (encoding(bytes).equals(ISO_8859_1)) {
      String garbled = new String(bytes, UTF_8);
      long line = garbled.substring(0, garbled.indexOf(REPLACEMENT) + 1).lines().count();
      throw Fault.usage(file + ": line " + line + ": is not UTF-8; save the file as UTF-8");
    }
    return decode(bytes);
  }

  /** The encoding that {@link #decode} uses. */
  public static Charset encoding(byte[] bytes) {
    Charset utf32le = Charset.forName("UTF-32LE");
    for (Charset marked :
        List.of(UTF_8, utf32le, Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE)) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(marked);
      if (bytes.length >= mark.length && Arrays.equals(mark, Arrays.copyOf(bytes, mark.length))) {
        return marked;
      }
    }
    // Unmarked UTF-16: the high bytes of ASCII characters are zero, all on one side.
    int sniffed = Math.min(bytes.length, SNIFFED_BYTES);
    int[] zeros = new int[2];
    for (int i = 0; i < sniffed; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (bytes.length % 2 == 0 && Math.abs(zeros[0] - zeros[1]) > sniffed / 6) {
      return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }
    int plain = 0;
    while (plain < bytes.length && bytes[plain] >= 0) {
      plain++;
    }
    try {
      UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, plain, bytes.length - plain));
      return UTF_8;
    } catch (CharacterCodingException e) {
      return ISO_8859_1;
    }
  }
}

package movingintervals.harness.support;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** A SHA-256 digest of one file's content, or of the several parts of a cache key. */
public final class Sha256 {
  private final MessageDigest digest;

  public Sha256() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }

  /** The digest as {@code sha256sum} prints it. */
  public static String of(byte[] content) {
    return HexFormat.of().formatHex(new Sha256().digest.digest(content));
  }

  public static String of(InputStream content) throws IOException {
    Sha256 sum = new Sha256();
    new DigestInputStream(content, sum.digest).transferTo(OutputStream.nullOutputStream());
    return sum.hex();
  }

  /** For the settings in a cache key, whose absence is for their reader to report. */
  public static String ofThoseThatExist(Path... files) throws IOException {
    Sha256 key = new Sha256();
    for (Path file : files) {
      key.add(Files.isRegularFile(file) ? Data.of(file).digest() : "");
    }
    return key.hex();
  }

  /** Adds a part with its length, so that no two lists of parts run together. */
  public Sha256 add(byte[] part) {
    digest.update(ByteBuffer.allocate(Integer.BYTES).putInt(part.length).array());
    digest.update(part);
    return this;
  }

  public Sha256 add(String part) {
    return add(part.getBytes(StandardCharsets.UTF_8));
  }

  public String hex() {
    return HexFormat.of().formatHex(digest.digest());
  }
}

package movingintervals.generators;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.GeneralSecurityException;
import java.text.Normalizer;
import java.util.HexFormat;
import javax.crypto.Mac;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * The root of all randomness. Each name gets an unrelated stream through HMAC-SHA-256, so a
 * published test says nothing about the others. The text is stretched first to slow down guessing.
 */
public final class Seed {
  private static final byte[] SALT = "moving-intervals".getBytes(StandardCharsets.US_ASCII);
  private static final int STRETCH_ROUNDS = 50_000;

  private final SecretKeySpec key;

  /** Takes any text. Composed and decomposed spellings of an accented letter are the same seed. */
  public Seed(String text) {
    char[] password = Normalizer.normalize(text, Normalizer.Form.NFC).toCharArray();
    try {
      byte[] stretched =
          SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
              .generateSecret(new PBEKeySpec(password, SALT, STRETCH_ROUNDS, 256))
              .getEncoded();
      key = new SecretKeySpec(stretched, "HmacSHA256");
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK lacks PBKDF2", e);
    }
  }

  /** Returns a new stream, which depends on the seed and this name alone. */
  public SeededRandom stream(String name) {
    long[] state = new long[4];
    ByteBuffer.wrap(sign("stream " + name)).asLongBuffer().get(state);
    return new SeededRandom(state);
  }

  /** Returns a label that tells seeds apart without giving one away. */
  public String fingerprint() {
    return HexFormat.of().formatHex(sign("fingerprint"));
  }

  private byte[] sign(String message) {
    try {
      Mac mac = Mac.getInstance(key.getAlgorithm());
      mac.init(key);
      return mac.doFinal(message.getBytes(StandardCharsets.UTF_8));
    } catch (GeneralSecurityException e) {
      throw new IllegalStateException("this JDK lacks HMAC-SHA-256", e);
    }
  }
}

package movingintervals.validators;

import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Says in printable ASCII what stands at some place of an input. */
final class Found {
  private static final int LONGEST_QUOTE = 24;

  private Found() {}

  static String at(byte[] bytes, int position) {
    if (position >= bytes.length) {
      return "the end of the file";
    }
    int first = bytes[position] & 0xFF;
    return switch (first) {
      case '\n' -> "the end of the line";
      case ' ' -> "a space";
      case '\t' -> "a tab";
      case 0 -> "a NUL byte";
      case '\r' ->
          matches(bytes, position, '\r', '\n')
              ? "a Windows line end (CRLF); save the file with LF line ends"
              : "a carriage return (CR); save the file with LF line ends";
      default -> isVisible(first) ? quoteToken(bytes, position) : nonAscii(bytes, position);
    };
  }

  /** Names the encoding if the first bytes show one other than plain ASCII; else returns "". */
  static String foreignEncoding(byte[] bytes) {
    if (matches(bytes, 0, 0xEF, 0xBB, 0xBF)) {
      return "a UTF-8 byte-order mark (BOM)";
    }
    if (matches(bytes, 0, 0xFF, 0xFE, 0, 0) || matches(bytes, 0, 0, 0, 0xFE, 0xFF)) {
      return "UTF-32 text with a byte-order mark (BOM)";
    }
    if (matches(bytes, 0, 0xFF, 0xFE) || matches(bytes, 0, 0xFE, 0xFF)) {
      return "UTF-16 text with a byte-order mark (BOM)";
    }
    boolean everyOtherByteIsZero =
        bytes.length >= 4
            && (bytes[0] == 0) != (bytes[1] == 0)
            && (bytes[0] == 0) == (bytes[2] == 0)
            && (bytes[1] == 0) == (bytes[3] == 0);
    return everyOtherByteIsZero ? "UTF-16 text" : "";
  }

  private static String quoteToken(byte[] bytes, int start) {
    int end = start;
    while (end < bytes.length && end - start <= LONGEST_QUOTE && isVisible(bytes[end])) {
      end++;
    }
    int shown = Math.min(end - start, LONGEST_QUOTE);
    String token = new String(bytes, start, shown, StandardCharsets.US_ASCII);
    return "'" + token + (shown < end - start ? "...'" : "'");
  }

  private static String nonAscii(byte[] bytes, int position) {
    int length = Math.min(4, bytes.length - position);
    int codePoint = new String(bytes, position, length, StandardCharsets.UTF_8).codePointAt(0);
    if (codePoint == 0xFEFF) {
      return "a byte-order mark (BOM)";
    }
    if (codePoint < 0x80 || codePoint == 0xFFFD || !Character.isDefined(codePoint)) {
      return String.format(Locale.ROOT, "the byte 0x%02X", bytes[position] & 0xFF);
    }
    return String.format(Locale.ROOT, "U+%04X (%s)", codePoint, Character.getName(codePoint));
  }

  private static boolean isVisible(int character) {
    return character > ' ' && character < 0x7F;
  }

  private static boolean matches(byte[] bytes, int position, int... expected) {
    for (int i = 0; i < expected.length; i++) {
      if (position + i >= bytes.length || (bytes[position + i] & 0xFF) != expected[i]) {
        return false;
      }
    }
    return true;
  }
}

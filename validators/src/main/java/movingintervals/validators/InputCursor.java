package movingintervals.validators;

import java.nio.charset.StandardCharsets;

/**
 * A place in an input, the whitespace around it, and the faults that point at it.
 *
 * <p>Loose reading writes a separator down without reading it, since the next number or word skips
 * all whitespace anyway. Until the next value, such a separator is owed.
 */
final class InputCursor {
  static final int END = -1;

  final boolean strict;

  private final byte[] bytes;
  private final int trailingWhitespaceStart;
  private final StringBuilder canonical = new StringBuilder();
  private int firstOwed;
  private int position;
  private int lastValueStart;

  InputCursor(byte[] bytes, boolean strict) {
    this.bytes = bytes;
    this.strict = strict;
    int end = bytes.length;
    while (end > 0 && isWhitespace(bytes[end - 1])) {
      end--;
    }
    this.trailingWhitespaceStart = end;
  }

  static boolean isWhitespace(int character) {
    return character == ' ' || (character >= '\t' && character <= '\r');
  }

  static boolean endsToken(int character) {
    return character == END || isWhitespace(character);
  }

  static boolean endsLine(int character) {
    return character == END || character == '\n' || character == '\r';
  }

  /** Whitespace within a line. */
  static boolean isBlank(int character) {
    return isWhitespace(character) && !endsLine(character);
  }

  int position() {
    return position;
  }

  int remaining() {
    return bytes.length - position;
  }

  int at(int index) {
    return index < bytes.length ? bytes[index] & 0xFF : END;
  }

  String text(int start, int end) {
    return new String(bytes, start, end - start, StandardCharsets.US_ASCII);
  }

  /** What loose reading has rewritten so far. */
  String canonical() {
    return canonical.toString();
  }

  /** Moves past a value, and writes down its one spelling. */
  void accept(int start, int end, String spelling) {
    if (!strict) {
      canonical.append(spelling);
    }
    pass(start, end);
  }

  /** The same for an integer, which needs no string. */
  void accept(int start, int end, long value) {
    if (!strict) {
      canonical.append(value);
    }
    pass(start, end);
  }

  private void pass(int start, int end) {
    lastValueStart = start;
    position = end;
    firstOwed = canonical.length();
  }

  /** Reads a space or a line end, and says whether it was there. */
  boolean separator(char expected) {
    if (!strict) {
      canonical.append(expected);
      return true;
    }
    if (at(position) != expected) {
      return false;
    }
    position++;
    return true;
  }

  /** Moves to where a number or a word has to start, and returns that place. */
  int startToken() {
    while (!strict && isWhitespace(at(position))) {
      position++;
    }
    return position;
  }

  /**
   * Moves to where a line's text has to start, and returns that place. Whitespace may belong to the
   * text, so loose reading skips only what is owed, and what cannot be such a text.
   */
  int startLine(CharacterClass alphabet, boolean mayBeEmpty) {
    if (!strict) {
      readOwedSeparators();
      do {
        while (isBlank(at(position)) && !alphabet.contains(at(position))) {
          position++;
        }
      } while (!mayBeEmpty && endsLine(at(position)) && skipLineEnd());
    }
    return position;
  }

  /** One line end must be there, or a value too many would be taken for the next line's text. */
  private void readOwedSeparators() {
    boolean onNewLine = false;
    for (int owed = firstOwed; owed < canonical.length(); owed++) {
      if (canonical.charAt(owed) == ' ') {
        position += isBlank(at(position)) ? 1 : 0;
      } else if (skipLineEnd()) {
        onNewLine = true;
      } else if (!onNewLine) {
        throw fault(afterBlanks(), "the end of the line (LF)");
      }
    }
  }

  /** Skips LF, CRLF or CR with the blanks before it, if that comes next. */
  private boolean skipLineEnd() {
    int end = afterBlanks();
    if (at(end) != '\n' && at(end) != '\r') {
      return false;
    }
    position = end + (at(end) == '\r' && at(end + 1) == '\n' ? 2 : 1);
    return true;
  }

  private int afterBlanks() {
    int end = position;
    while (isBlank(at(end))) {
      end++;
    }
    return end;
  }

  /** Whether the file has no bytes left but, at most, one for each separator that is owed. */
  boolean isExhausted() {
    return remaining() <= canonical.length() - firstOwed;
  }

  boolean onlyWhitespaceRemains() {
    return position >= trailingWhitespaceStart;
  }

  /** The fault for a token that is no number, and whose reading stopped at the given place. */
  InvalidInputException malformed(int start, int stop, String expected) {
    // A quoted token would hide an invisible character, so point at that itself.
    boolean invisible = at(stop) >= 0x7F || (at(stop) < ' ' && !endsToken(at(stop)));
    return fault(invisible ? stop : start, expected);
  }

  InvalidInputException faultAtLastValue(String expected, String found) {
    return fault(lastValueStart, expected, found);
  }

  InvalidInputException fault(int at, String expected) {
    return fault(at, expected, Found.at(bytes, at));
  }

  InvalidInputException fault(int at, String expected, String found) {
    int line = 1;
    int lineStart = 0;
    for (int i = 0; i < at; i++) {
      if (bytes[i] == '\n') {
        line++;
        lineStart = i + 1;
      }
    }
    return new InvalidInputException(line, at - lineStart + 1, expected, found);
  }
}

package movingintervals.validators;

import java.nio.charset.StandardCharsets;

/**
 * A place in an input, the whitespace around it, and the faults that point at it.
 *
 * <p>Loose reading writes a separator down without reading it, since the next number or word skips
 * all whitespace anyway. Until the next value, such a separator is owed.
 */
public final class InputCursor {
  static final int END = -1;

  public final boolean strict;

  private final byte[] bytes;
  private final int trailingWhitespaceStart;
  private final StringBuilder canonical = new StringBuilder();
  private int firstOwed;
  private int position;
  private int lastValueStart;
  private int countedUpTo;
  private int lineEndsCounted;

  /** A state that reading can return to. */
  public record Mark(int position, int written, int firstOwed, int lastValueStart) {}

  public InputCursor(byte[] bytes, boolean strict) {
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

  public static boolean endsToken(int character) {
    return character == END || isWhitespace(character);
  }

  public static boolean endsLine(int character) {
    return character == END || character == '\n' || character == '\r';
  }

  /** Whitespace within a line. */
  static boolean isBlank(int character) {
    return isWhitespace(character) && !endsLine(character);
  }

  public int position() {
    return position;
  }

  public int remaining() {
    return bytes.length - position;
  }

  public int at(int index) {
    return index < bytes.length ? bytes[index] & 0xFF : END;
  }

  public String text(int start, int end) {
    return new String(bytes, start, end - start, StandardCharsets.US_ASCII);
  }

  /** What loose reading has rewritten so far. */
  public String canonical() {
    return canonical.toString();
  }

  /** Moves past a value, and writes down its one spelling. */
  public void accept(int start, int end, String spelling) {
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
  public boolean separator(char expected) {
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
  public int startToken() {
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

  /** The next place that is not a space or a tab. */
  public int afterBlanks() {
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

  public boolean onlyWhitespaceRemains() {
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

  public InvalidInputException fault(int at, String expected) {
    return fault(at, expected, Found.at(bytes, at));
  }

  public InvalidInputException fault(int at, String expected, String found) {
    // The count goes on from the last fault, as a reader may try and fail on every line.
    for (; countedUpTo < at; countedUpTo++) {
      lineEndsCounted += bytes[countedUpTo] == '\n' ? 1 : 0;
    }
    for (; countedUpTo > at; countedUpTo--) {
      lineEndsCounted -= bytes[countedUpTo - 1] == '\n' ? 1 : 0;
    }
    int lineStart = at;
    while (lineStart > 0 && bytes[lineStart - 1] != '\n') {
      lineStart--;
    }
    return new InvalidInputException(lineEndsCounted + 1, at - lineStart + 1, expected, found);
  }

  public Mark mark() {
    return new Mark(position, canonical.length(), firstOwed, lastValueStart);
  }

  public void reset(Mark mark) {
    position = mark.position();
    canonical.setLength(mark.written());
    firstOwed = mark.firstOwed();
    lastValueStart = mark.lastValueStart();
  }

  public int lastValueStart() {
    return lastValueStart;
  }

  /** Refuses a file whose first bytes show an encoding other than ASCII. */
  public void requireAscii() {
    String encoding = Found.foreignEncoding(bytes);
    if (!encoding.isEmpty()) {
      throw fault(0, "plain ASCII text", encoding);
    }
  }

  /** Refuses anything that is left to read. */
  public void requireEnd() {
    int leftOver = startToken();
    if (leftOver < bytes.length) {
      throw fault(leftOver, "the end of the file");
    }
  }

  /** In loose reading: whether the next value is the first of its line. */
  public boolean isAtLineStart() {
    return canonical.isEmpty() || canonical.charAt(canonical.length() - 1) == '\n';
  }
}

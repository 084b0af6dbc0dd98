package movingintervals.checkers;

import java.util.Locale;
import java.util.regex.Pattern;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/** Reads integers amid any whitespace. "+3", "03" and "3.0" are not ways to write 3. */
final class Tokens {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]*");
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** Longer than any long, so that a huge token costs no memory. */
  private static final int LONGEST_TOKEN = 24;

  private final InStream stream;
  private final String name;
  private String last = "";

  Tokens(InStream stream, String name) {
    this.stream = stream;
    this.name = name;
    if (stream.currChar() == BYTE_ORDER_MARK) {
      stream.nextChar();
    }
  }

  long integer() {
    String token = printableToken();
    if (token.isEmpty()) {
      throw stream.quit(Outcome.Type.PE, name + (last.isEmpty() ? " is empty" : " ends too soon"));
    }
    if (!INTEGER.matcher(token).matches()) {
      throw stream.quit(
          Outcome.Type.PE, "expected an integer in " + name + ", found '" + token + "'");
    }
    last = token;
    try {
      return Long.parseLong(token);
    } catch (NumberFormatException e) {
      throw stream.quit(Outcome.Type.PE, token + " in " + name + " does not fit in 64 bits");
    }
  }

  void requireEnd() {
    String extra = printableToken();
    if (!extra.isEmpty()) {
      throw stream.quit(Outcome.Type.PE, name + " goes on after " + last + " with '" + extra + "'");
    }
  }

  /** Returns the next token, cut short and with odd characters escaped; "" at the end. */
  private String printableToken() {
    String whitespace = " \t\r\n\f\013";
    stream.skip(whitespace);
    StringBuilder token = new StringBuilder();
    while (!stream.isEoF() && whitespace.indexOf(stream.currChar()) < 0) {
      if (token.length() >= LONGEST_TOKEN) {
        return token + "...";
      }
      int character = stream.nextChar();
      if (character > ' ' && character < 0x7F) {
        token.append((char) character);
      } else {
        token.append(String.format(Locale.ROOT, "\\u%04X", character));
      }
    }
    return token.toString();
  }
}

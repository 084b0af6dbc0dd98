package movingintervals.checkers;

import java.util.Locale;
import java.util.regex.Pattern;
import ru.ifmo.testlib.Checker;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/**
 * For problems whose input starts with n and whose answer is one integer from 0 to n. Any
 * whitespace may surround the integer, but "+3", "03" and "3.0" are not ways to write 3.
 */
public final class MoveCountChecker implements Checker {
  private static final Pattern INTEGER = Pattern.compile("0|-?[1-9][0-9]*");
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** Longer than any long, so that a huge token costs no memory. */
  private static final int LONGEST_TOKEN = 24;

  @Override
  public Outcome test(InStream inf, InStream ouf, InStream ans) {
    // The jury's files come first: a bad answer must be FAIL whatever the contestant printed.
    long n = inf.nextLong();
    long expected = onlyInteger(ans, "the jury's answer");
    if (expected < 0 || expected > n) {
      return new Outcome(Outcome.Type.FAIL, "the jury's answer " + expected + " is not in 0.." + n);
    }
    if (ouf.currChar() == BYTE_ORDER_MARK) {
      ouf.nextChar();
    }
    long found = onlyInteger(ouf, "the output");
    return found == expected
        ? new Outcome(Outcome.Type.OK, "the answer is " + expected)
        : new Outcome(Outcome.Type.WA, "expected " + expected + ", found " + found);
  }

  private static long onlyInteger(InStream stream, String name) {
    String token = printableToken(stream);
    if (token.isEmpty()) {
      throw stream.quit(Outcome.Type.PE, name + " is empty");
    }
    if (!INTEGER.matcher(token).matches()) {
      throw stream.quit(
          Outcome.Type.PE, "expected an integer in " + name + ", found '" + token + "'");
    }
    String extra = printableToken(stream);
    if (!extra.isEmpty()) {
      throw stream.quit(
          Outcome.Type.PE, name + " goes on after " + token + " with '" + extra + "'");
    }
    try {
      return Long.parseLong(token);
    } catch (NumberFormatException e) {
      throw stream.quit(Outcome.Type.PE, token + " in " + name + " does not fit in 64 bits");
    }
  }

  /** Returns the next token, cut short and with odd characters escaped; "" at the end. */
  private static String printableToken(InStream stream) {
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

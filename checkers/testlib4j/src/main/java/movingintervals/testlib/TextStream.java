package movingintervals.testlib;

import java.math.BigInteger;
import java.util.function.Function;
import ru.ifmo.testlib.InStream;
import ru.ifmo.testlib.Outcome;

/** An {@link InStream} over text in memory. */
final class TextStream implements InStream {
  private static final int LONGEST_QUOTE = 64;

  private final String text;
  private final boolean belongsToJury;
  private int cursor;

  TextStream(String text, boolean belongsToJury) {
    this.text = text;
    this.belongsToJury = belongsToJury;
  }

  @Override
  public int currChar() {
    return isEoF() ? EOF_CHAR : text.charAt(cursor);
  }

  @Override
  public int nextChar() {
    return isEoF() ? EOF_CHAR : text.charAt(cursor++);
  }

  @Override
  public boolean isEoF() {
    return cursor == text.length();
  }

  @Override
  public boolean isEoLn() {
    return isEoF() || isAtOneOf("\r\n");
  }

  @Override
  public boolean seekEoF() {
    while (Character.isWhitespace(currChar())) {
      cursor++;
    }
    return isEoF();
  }

  @Override
  public boolean seekEoLn() {
    while (!isEoLn() && Character.isWhitespace(currChar())) {
      cursor++;
    }
    return isEoLn();
  }

  @Override
  public void skipLine() {
    nextLine();
  }

  @Override
  public void skip(String characters) {
    while (isAtOneOf(characters)) {
      cursor++;
    }
  }

  @Override
  public void reset() {
    cursor = 0;
  }

  @Override
  public void close() {
    cursor = text.length();
  }

  @Override
  public String nextToken() {
    return nextToken(" \t\r\n");
  }

  @Override
  public String nextToken(String separators) {
    return nextToken(separators, separators);
  }

  @Override
  public String nextToken(String before, String after) {
    skip(before);
    if (isEoF()) {
      throw quit(Outcome.Type.PE, "the text ends where a token is due");
    }
    return readUpTo(after);
  }

  @Override
  public String nextLine() {
    String line = readUpTo("\r\n");
    cursor += isAtOneOf("\r") ? 1 : 0;
    cursor += isAtOneOf("\n") ? 1 : 0;
    return line;
  }

  @Override
  public int nextInt() {
    return parse("a 32-bit integer", Integer::valueOf);
  }

  @Override
  public long nextLong() {
    return parse("a 64-bit integer", Long::valueOf);
  }

  @Override
  public BigInteger nextBigInteger() {
    return parse("an integer", BigInteger::new);
  }

  @Override
  public float nextFloat() {
    return parse("a number", Float::valueOf);
  }

  @Override
  public double nextDouble() {
    double value = parse("a number", Double::valueOf);
    if (!Double.isFinite(value)) {
      throw quit(Outcome.Type.PE, "expected a finite number, found " + value);
    }
    return value;
  }

  @Override
  public Outcome quit(Outcome.Type type, String message) {
    throw new Outcome(belongsToJury && type != Outcome.Type.OK ? Outcome.Type.FAIL : type, message);
  }

  private <T> T parse(String expected, Function<String, T> parser) {
    String token = nextToken();
    try {
      return parser.apply(token);
    } catch (NumberFormatException e) {
      String shown =
          token.length() > LONGEST_QUOTE ? token.substring(0, LONGEST_QUOTE) + "..." : token;
      throw quit(Outcome.Type.PE, "expected " + expected + ", found '" + shown + "'");
    }
  }

  private String readUpTo(String stops) {
    int start = cursor;
    while (!isEoF() && !isAtOneOf(stops)) {
      cursor++;
    }
    return text.substring(start, cursor);
  }

  private boolean isAtOneOf(String characters) {
    return !isEoF() && characters.indexOf(text.charAt(cursor)) >= 0;
  }
}

package movingintervals.harness.input.description;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/** The tokens of one line of a description, with a position among them. */
final class Tokens {
  private static final int MOST = 400;
  private static final int LONGEST_NUMBER = 60;
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{\\s*([\\w.]+)\\s*}}");
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?<NAME>[A-Za-z_]\\w*+)|(?<NUMBER>\\d[\\d_]*+(\\.\\d++)?([eE]-?\\d{1,2})?)|(?<SYMBOL>\\.\\.|[<>=!]=|[-+*/%^<>=()\\[\\],|])");

  enum Kind {
    NAME,
    NUMBER,
    SYMBOL,
    TEXT,
    END
  }

  /** A quoted word has its text without the quotes. */
  record Token(Kind kind, String text, int start, int end) {}

  private final DescriptionText source;
  private final Settings settings;
  private final int number;
  private final String line;
  private final List<Token> tokens = new ArrayList<>();
  private int next;

  Tokens(DescriptionText source, int number, String line, Settings settings) {
    this.source = source;
    this.number = number;
    this.line = line;
    this.settings = settings;
    int at = 0;
    while (at < line.length() && line.charAt(at) != '#') {
      at = line.charAt(at) == ' ' || line.charAt(at) == '\t' ? at + 1 : scan(at);
      if (tokens.size() > MOST) {
        throw mistake(at - 1, "a line has at most " + MOST + " names, numbers and signs");
      }
    }
    int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    tokens.add(new Token(Kind.END, "", end, end));
  }

  private int scan(int at) {
    if (line.charAt(at) == '"') {
      return scanText(at);
    }
    Matcher placeholder = PLACEHOLDER.matcher(line).region(at, line.length());
    if (placeholder.lookingAt()) {
      String value = filled(placeholder, at);
      return add(
          value.matches("-?\\d+(\\.\\d+)?") ? Kind.NUMBER : Kind.TEXT,
          value,
          at,
          placeholder.end());
    }
    Matcher token = TOKEN.matcher(line).region(at, line.length());
    if (!token.lookingAt()) {
      throw mistake(at, unexpected(at));
    }
    Kind kind =
        Stream.of(Kind.NAME, Kind.NUMBER, Kind.SYMBOL)
            .filter(one -> token.group(one.name()) != null)
            .findFirst()
            .orElseThrow();
    if (kind == Kind.NUMBER
        && token.end() < line.length()
        && Character.isLetter(line.charAt(token.end()))) {
      throw mistake(token.end(), "write '*' between a number and a name");
    }
    return add(
        kind,
        kind == Kind.NUMBER ? token.group().replace("_", "") : token.group(),
        at,
        token.end());
  }

  /** A backslash takes the next character as it is. */
  private int scanText(int start) {
    StringBuilder text = new StringBuilder();
    int at = start + 1;
    for (; at < line.length() && line.charAt(at) != '"'; at++) {
      at += line.startsWith("\\\"", at) || line.startsWith("\\\\", at) ? 1 : 0;
      if (!CharUtils.isAsciiPrintable(line.charAt(at))) {
        throw mistake(at, unexpected(at));
      }
      text.append(line.charAt(at));
    }
    if (at == line.length()) {
      throw mistake(start, "this quote is not closed");
    }
    return add(
        Kind.TEXT,
        PLACEHOLDER.matcher(text).replaceAll(used -> Matcher.quoteReplacement(filled(used, start))),
        start,
        at + 1);
  }

  private String filled(MatchResult placeholder, int at) {
    return settings
        .placeholder(placeholder.group(1))
        .orElseThrow(
            () ->
                mistake(
                    at,
                    placeholder.group()
                        + " is not a constant, nor NAME.min or NAME.max of a bound"));
  }

  private String unexpected(int at) {
    int letter = line.codePointAt(at);
    return letter == '\''
        ? "write a word in double quotes"
        : letter == '&' || letter == '!'
            ? "write 'and', 'or' and 'not' in words"
            : letter > ' ' && letter < 0x7F
                ? "unexpected '" + (char) letter + "'"
                : String.format(
                    Locale.ROOT,
                    "unexpected U+%04X (%s); a description is printable ASCII",
                    letter,
                    Character.getName(letter));
  }

  private int add(Kind kind, String text, int start, int end) {
    if (kind == Kind.NUMBER && text.length() > LONGEST_NUMBER) {
      throw mistake(start, "this number is too long");
    }
    tokens.add(new Token(kind, text, start, end));
    return end;
  }

  /** The spaces and tabs that the line starts with. */
  String indent() {
    return line.substring(0, tokens.get(0).start());
  }

  Token peek() {
    return tokens.get(next);
  }

  Token take() {
    return atEnd() ? peek() : tokens.get(next++);
  }

  boolean atEnd() {
    return peek().kind() == Kind.END;
  }

  /** Whether this sign or keyword is next. */
  boolean sees(String text) {
    return peek().kind() != Kind.TEXT && peek().text().equals(text);
  }

  /** Whether the token after the next one is this sign. */
  boolean seesSecond(String sign) {
    return !atEnd()
        && tokens.get(next + 1).kind() == Kind.SYMBOL
        && tokens.get(next + 1).text().equals(sign);
  }

  boolean skip(String text) {
    boolean isThere = sees(text);
    next += isThere ? 1 : 0;
    return isThere;
  }

  void expect(String text) {
    if (!skip(text)) {
      throw expected("'" + text + "'");
    }
  }

  void expectEnd() {
    if (!atEnd()) {
      throw expected("the end of the line");
    }
  }

  Token expect(Kind kind, String what) {
    if (peek().kind() != kind) {
      throw expected(what);
    }
    return take();
  }

  /** The wording of everything from this column to the last token that was taken. */
  Wording wordingFrom(int column, String tex) {
    return new Wording(
        line.substring(column, tokens.get(next - 1).end()), tex, source.place(number, column));
  }

  Fault expected(String what) {
    return mistake(
        peek().start(),
        "expected "
            + what
            + ", found "
            + (atEnd()
                ? "the end of the line"
                : "'"
                    + StringUtils.abbreviate(line.substring(peek().start(), peek().end()), 40)
                    + "'"));
  }

  Fault mistake(int column, String cause) {
    return Fault.usage(source.place(number, column) + ": " + cause);
  }
}

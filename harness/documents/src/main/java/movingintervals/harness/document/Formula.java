package movingintervals.harness.document;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.CustomNode;
import org.commonmark.node.Text;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/**
 * A TeX formula in Markdown. It is inline between $ signs or between \( and \). It gets its own
 * line between $$ signs or between \[ and \].
 */
final class Formula extends CustomNode {
  static final InlineContentParserFactory SYNTAX =
      new InlineContentParserFactory() {
        @Override
        public Set<Character> getTriggerCharacters() {
          return Set.of('$', '\\');
        }

        @Override
        public InlineContentParser create() {
          return state ->
              state.scanner().peek() == '$'
                  ? parse(state.scanner())
                  : parseBracketed(state.scanner());
        }
      };

  final boolean display;
  final boolean closed;
  String tex;

  /** The punctuation next to the formula, which must stay on the same line as the formula. */
  String before = "";

  String after = "";

  private Formula(String tex, boolean display, boolean closed) {
    this.tex = tex;
    this.display = display;
    this.closed = closed;
  }

  private static ParsedInline parse(Scanner scanner) {
    scanner.next();
    boolean display = scanner.next('$');
    Position start = scanner.position();
    while (scanner.hasNext() && scanner.peek() != '$') {
      scanner.next('\\');
      scanner.next();
    }
    String tex = scanner.getSource(start, scanner.position()).getContent();
    return made(tex, display, scanner.next(display ? "$$" : "$"), scanner);
  }

  /**
   * Parses a formula in backslash brackets. If the bracket is never closed, or is inside a word as
   * in a[i], it is Markdown's escape for a plain bracket instead.
   */
  private static ParsedInline parseBracketed(Scanner scanner) {
    boolean followsAWord = Character.isLetterOrDigit(scanner.peekPreviousCodePoint());
    scanner.next();
    boolean display = scanner.next('[');
    if ((!display && !scanner.next('('))
        || (followsAWord && !Character.isWhitespace(scanner.peek()))) {
      return ParsedInline.none();
    }
    Position start = scanner.position();
    for (int read = 0; scanner.hasNext() && read <= TexRules.LONGEST_FORMULA; read++) {
      Position end = scanner.position();
      if (scanner.next(display ? "\\]" : "\\)")) {
        return made(scanner.getSource(start, end).getContent(), display, true, scanner);
      }
      scanner.next('\\');
      scanner.next();
    }
    return ParsedInline.none();
  }

  void attachPunctuation() {
    if (getPrevious() instanceof Text text && !display) {
      String rest = StringUtils.stripEnd(text.getLiteral(), "([");
      before = text.getLiteral().substring(rest.length());
      text.setLiteral(rest);
    }
    if (getNext() instanceof Text text) {
      String rest = StringUtils.stripStart(text.getLiteral(), ".,;:!?)]");
      after = text.getLiteral().substring(0, text.getLiteral().length() - rest.length());
      text.setLiteral(rest);
    }
  }

  private static ParsedInline made(String tex, boolean display, boolean closed, Scanner scanner) {
    // Keep the space after a final backslash. Otherwise it would escape the closing dollar sign.
    String tidy = StringUtils.normalizeSpace(tex).replaceFirst("\\\\$", "$0 ");
    return ParsedInline.of(new Formula(tidy, display, closed), scanner.position());
  }
}

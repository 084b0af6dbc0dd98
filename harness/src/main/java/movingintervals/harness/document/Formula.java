package movingintervals.harness.document;

import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.commonmark.node.CustomNode;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;

/** TeX between dollar signs in Markdown; between double ones it gets a line of its own. */
final class Formula extends CustomNode {
  static final InlineContentParserFactory SYNTAX =
      new InlineContentParserFactory() {
        @Override
        public Set<Character> getTriggerCharacters() {
          return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
          return state -> parse(state.scanner());
        }
      };

  final boolean display;
  final boolean closed;
  String tex;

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
    boolean closed = scanner.next(display ? "$$" : "$");
    // A control space at the end keeps its space, or it would escape the closing dollar sign.
    String tidy = StringUtils.normalizeSpace(tex).replaceFirst("\\\\$", "$0 ");
    return ParsedInline.of(new Formula(tidy, display, closed), scanner.position());
  }
}

package movingintervals.harness.language;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns the main function of a C++ program into an ordinary one, so that an adapter can call it.
 */
public final class CppMain {
  private static final Pattern OPENING =
      Pattern.compile("\\bmain(\\s*\\([^()]*\\)\\s*(?:->\\s*int\\s*)?\\{)");

  /** Comments and literals are matched whole, so that braces in them do not count. */
  private static final Pattern PIECE =
      Pattern.compile(
          "//.*|(?s:/\\*.*?\\*/)|\\bR\"([^(\\s]*)\\((?s:.*?)\\)\\1\"|\"(?:[^\"\\\\\\n]++|\\\\.)*+\""
              + "|(?<!\\w)'(?:[^'\\\\\\n]++|\\\\.)*+'|[{}]|\\bmain\\b");

  private CppMain() {}

  /** Renames main. Returns empty if main cannot be found without a compiler. */
  public static Optional<String> renamed(String code, String name) {
    int start = -1;
    int depth = 0;
    for (Matcher piece = PIECE.matcher(code); piece.find(); ) {
      String text = piece.group();
      if (start < 0) {
        boolean opens =
            text.equals("main")
                && OPENING.matcher(code).region(piece.start(), code.length()).lookingAt();
        start = opens ? piece.start() : -1;
      } else if (text.equals("{")) {
        depth++;
      } else if (text.equals("}") && --depth == 0) {
        // Only main may end without a return.
        return Optional.of(
            code.substring(0, start)
                + name
                + code.substring(start + "main".length(), piece.start())
                + "return 0;\n"
                + code.substring(piece.start()));
      }
    }
    return Optional.empty();
  }
}

package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;

/** Parses an input according to a shape. */
final class Parser {
  private static final int LONGEST_TAG = 12;

  private final String[][] lines;
  private final Map<String, String> latest = new HashMap<>();
  private int line;
  private int token;

  private Parser(String[][] lines) {
    this.lines = lines;
  }

  /**
   * Splits an input into lines of tokens. Repeated spaces give empty tokens, so that the text can
   * be restored exactly.
   */
  static String[][] split(String input) {
    return input
        .lines()
        .map(text -> StringUtils.splitPreserveAllTokens(text, ' '))
        .toArray(String[][]::new);
  }

  /** Parses the lines. The result is empty unless the shape fits the whole input. */
  static Optional<Node> parse(Shape shape, String[][] lines) {
    Parser parser = new Parser(lines);
    return Optional.ofNullable(parser.read(shape, false))
        .filter(any -> parser.line == lines.length);
  }

  /** Whether a token of a tagged line is the tag, which gives the kind of the line. */
  static boolean isTag(Node token) {
    return token.column().endsWith("/0") && !token.column().contains("//");
  }

  private @Nullable Node read(Shape shape, boolean inLine) {
    if (shape instanceof Shape.Field field) {
      if (token == lines[line].length) {
        return null;
      }
      latest.put(field.column(), lines[line][token]);
      return Node.token(field, lines[line][token++]);
    }
    if (shape instanceof Shape.Repeat repeat) {
      return readRepeat(repeat, inLine);
    }
    return shape instanceof Shape.Group group ? readGroup(group) : readTagged((Shape.Tagged) shape);
  }

  private @Nullable Node readGroup(Shape.Group group) {
    if (group.isLine() && line == lines.length) {
      return null;
    }
    List<Node> parts = new ArrayList<>(group.parts().size());
    for (Shape part : group.parts()) {
      Node node = read(part, group.isLine());
      if (node == null) {
        return null;
      }
      parts.add(node);
    }
    if (group.isLine() && token < lines[line++].length) {
      return null;
    }
    token = 0;
    return Node.of(group, parts);
  }

  private @Nullable Node readRepeat(Shape.Repeat repeat, boolean inLine) {
    Shape.Count count = repeat.count();
    boolean open = count.column().isEmpty();
    long value = open ? 0 : Node.numberIn(latest.getOrDefault(count.column(), ""));
    if (value < 0 || value > Integer.MAX_VALUE || (!open && count.of(value) < 0)) {
      return null;
    }
    List<Node> items = new ArrayList<>();
    while (!open
        ? items.size() < count.of(value)
        : inLine ? token < lines[line].length : line < lines.length + count.offset()) {
      int before = line;
      Node item = read(repeat.item(), inLine);
      if (item == null || (!inLine && line == before)) {
        return null;
      }
      items.add(item);
    }
    return Node.of(repeat, items);
  }

  private @Nullable Node readTagged(Shape.Tagged shape) {
    if (line == lines.length) {
      return null;
    }
    String[] words = lines[line++];
    boolean hasTag =
        words.length > 0
            && words[0].length() <= (Node.numberIn(words[0]) == Node.NO_NUMBER ? LONGEST_TAG : 1);
    List<Node> tokens = new ArrayList<>();
    for (int i = 0; i < words.length; i++) {
      tokens.add(
          Node.token(
              new Shape.Field(
                  shape.name() + "/" + (hasTag ? words[0] : "") + "/" + words.length + "/" + i),
              words[i]));
    }
    return Node.of(shape, tokens);
  }
}

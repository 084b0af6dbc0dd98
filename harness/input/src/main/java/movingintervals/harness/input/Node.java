package movingintervals.harness.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * An input, or a part of it. Nodes are immutable, so an edited input shares the unchanged nodes.
 *
 * @param text the text of a token; empty for other nodes
 */
record Node(Shape shape, String text, List<Node> children) {
  /** What {@link #number} returns for a token that is not an integer. */
  static final long NO_NUMBER = Long.MIN_VALUE;

  private static final int MOST_DIGITS = 19;

  static Node token(Shape.Field field, String text) {
    return new Node(field, text, List.of());
  }

  static Node of(Shape shape, List<Node> children) {
    return new Node(shape, "", children);
  }

  /**
   * Returns the value of an integer without a plus sign or leading zeros, or {@link #NO_NUMBER}.
   */
  static long numberIn(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int digits = text.length() - start;
    if (digits == 0 || digits > MOST_DIGITS || (text.charAt(start) == '0' && text.length() > 1)) {
      return NO_NUMBER;
    }
    long value = 0;
    for (int i = start; i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      // The limit ensures that the difference of any two numbers fits in a long.
      if (digit < 0 || digit > 9 || value > Column.HUGE / 10) {
        return NO_NUMBER;
      }
      value = 10 * value + digit;
    }
    return start == 0 ? value : -value;
  }

  boolean isToken() {
    return shape instanceof Shape.Field;
  }

  String column() {
    return shape instanceof Shape.Field field ? field.column() : "";
  }

  long number() {
    return numberIn(text);
  }

  Node with(String other) {
    return new Node(shape, other, children);
  }

  Node with(long number) {
    return with(Long.toString(number));
  }

  /** Visits every node, in the order of the text. */
  void visit(Consumer<Node> visitor) {
    visitor.accept(this);
    for (Node child : children) {
      child.visit(visitor);
    }
  }

  List<Node> tokens() {
    List<Node> tokens = new ArrayList<>();
    visit(
        node -> {
          if (node.isToken()) {
            tokens.add(node);
          }
        });
    return tokens;
  }

  /** Replaces each token, in the order of the text. */
  Node map(UnaryOperator<Node> change) {
    if (isToken()) {
      return change.apply(this);
    }
    List<Node> changed = new ArrayList<>(children.size());
    for (Node child : children) {
      changed.add(child.map(change));
    }
    return of(shape, changed);
  }

  /** Replaces the tokens at the given indices of {@link #tokens}. */
  Node with(Map<Integer, String> texts) {
    int[] place = {0};
    return map(token -> token.with(texts.getOrDefault(place[0]++, token.text)));
  }

  String render() {
    StringBuilder out = new StringBuilder();
    render(out);
    return out.toString();
  }

  private void render(StringBuilder out) {
    int start = out.length();
    if (isToken()) {
      out.append(text).append(' ');
    }
    for (Node child : children) {
      child.render(out);
    }
    if (shape instanceof Shape.Tagged || (shape instanceof Shape.Group group && group.isLine())) {
      out.setLength(Math.max(start, out.length() - 1));
      out.append('\n');
    }
  }
}

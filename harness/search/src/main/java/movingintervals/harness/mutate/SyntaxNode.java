package movingintervals.harness.mutate;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.ArrayUtils;
import org.treesitter.TSNode;
import org.treesitter.TSParser;
import org.treesitter.TSTree;
import org.treesitter.TSTreeCursor;

/** A node of a source's syntax tree, without comments. Its types are those of tree-sitter. */
final class SyntaxNode {
  private static final String LIBRARY_FOLDER = "tree-sitter-lib";

  final String source;
  final String type;

  /** The node's role in its parent, such as "condition". It is often empty. */
  final String field;

  final int from;
  final int to;

  /** Whether the node contains a parse error, for example at a macro. */
  final boolean broken;

  final List<SyntaxNode> children = new ArrayList<>();
  private final boolean named;
  private final Optional<SyntaxNode> parent;

  private SyntaxNode(String source, TSTreeCursor cursor, Optional<SyntaxNode> parent) {
    TSNode node = cursor.currentNode();
    this.source = source;
    this.parent = parent;
    type = node.getType();
    field = Objects.requireNonNullElse(cursor.currentFieldName(), "");
    from = node.getStartByte();
    to = node.getEndByte();
    broken = node.hasError();
    named = node.isNamed();
    if (cursor.gotoFirstChild()) {
      do {
        if (!cursor.currentNode().getType().endsWith("comment")) {
          children.add(new SyntaxNode(source, cursor, Optional.of(this)));
        }
      } while (cursor.gotoNextSibling());
      cursor.gotoParent();
    }
  }

  /**
   * Parses a source. The parser unpacks its native library into the scratch folder, and not into
   * the user's home folder.
   */
  static synchronized SyntaxNode parse(String source, Dialect dialect, Path scratch) {
    if (System.getProperty(LIBRARY_FOLDER) == null
        || !Files.isDirectory(Path.of(System.getProperty(LIBRARY_FOLDER)))) {
      System.setProperty(LIBRARY_FOLDER, scratch.toString());
    }
    // Use one byte for each character, so that the parser's byte offsets are also text offsets.
    StringBuilder ascii = new StringBuilder();
    source.chars().forEach(c -> ascii.append(c == 0 || c > '~' ? 'x' : (char) c));
    try {
      TSParser parser = new TSParser();
      parser.setLanguage(dialect.grammar());
      TSTree tree = parser.parseString(null, ascii.toString());
      try {
        return new SyntaxNode(source, new TSTreeCursor(tree.getRootNode()), Optional.empty());
      } finally {
        java.lang.ref.Reference.reachabilityFence(tree); // collecting the tree frees its nodes
      }
    } catch (LinkageError e) {
      throw Fault.jury("the parser for mutation does not load on this machine: " + e);
    }
  }

  String text() {
    return source.substring(from, to);
  }

  /** Returns the text for use as an operand, in parentheses if the node has an operator. */
  String operand() {
    return type.matches(".*_operator|(binary|conditional|ternary|assignment)_expression")
        ? "(" + text() + ")"
        : text();
  }

  boolean is(String... types) {
    return ArrayUtils.contains(types, type);
  }

  /** Returns the parent. The root is its own parent. */
  SyntaxNode parent() {
    return parent.orElse(this);
  }

  Optional<SyntaxNode> child(String name) {
    return children.stream().filter(child -> child.field.equals(name)).findFirst();
  }

  /** The children other than punctuation and keywords. */
  List<SyntaxNode> parts() {
    return children.stream().filter(child -> child.named).toList();
  }

  /** Returns this node and then its ancestors, up to the root. */
  Stream<SyntaxNode> selfAndAncestors() {
    return Stream.iterate(Optional.of(this), Optional::isPresent, node -> node.orElseThrow().parent)
        .map(Optional::orElseThrow);
  }

  /** Returns this node and all its descendants. */
  List<SyntaxNode> all() {
    List<SyntaxNode> all = new ArrayList<>(List.of(this));
    for (int i = 0; i < all.size(); i++) {
      all.addAll(all.get(i).children);
    }
    return all;
  }

  /** The innermost node that holds all of a mutation. */
  SyntaxNode around(Mutation mutation) {
    return children.stream()
        .filter(child -> child.from <= mutation.from() && mutation.to() <= child.to)
        .findFirst()
        .map(child -> child.around(mutation))
        .orElse(this);
  }

  boolean isNumber() {
    return type.matches("number_literal|integer|float|.*_(integer|floating_point)_literal")
        && named;
  }

  boolean isBinary() {
    return is("binary_expression", "binary_operator", "boolean_operator", "comparison_operator")
        && children.size() == 3;
  }

  boolean isLoop() {
    return is(
        "while_statement",
        "do_statement",
        "for_statement",
        "for_range_loop",
        "enhanced_for_statement");
  }

  boolean isSimpleStatement() {
    return is("expression_statement", "return_statement", "break_statement", "continue_statement");
  }

  /** Returns the condition of a branch or a loop, without the statement's parentheses. */
  Optional<SyntaxNode> condition() {
    return child("condition")
        .flatMap(
            test ->
                test.is("condition_clause")
                    ? test.child("value")
                    : Optional.of(
                        test.is("parenthesized_expression") && test.parts().size() == 1
                            ? test.parts().get(0)
                            : test));
  }
}

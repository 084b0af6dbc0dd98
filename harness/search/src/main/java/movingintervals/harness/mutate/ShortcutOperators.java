package movingintervals.harness.mutate;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Mutation operators that make a solution do less: a shorter loop, an early exit, a capped
 * container, a lost tie-break.
 */
final class ShortcutOperators {
  /** One cap that small inputs exceed, and one that only large inputs exceed. */
  private static final List<Integer> CAPS = List.of(20, 2000);

  private ShortcutOperators() {}

  static void shorterLoop(Editor editor, SyntaxNode node) {
    if (node.is("for_statement") && editor.dialect() == Dialect.PYTHON) {
      node.child("right")
          .filter(items -> !items.is("expression_list"))
          .ifPresent(items -> shortenItems(editor, items));
    } else if (node.isLoop()) {
      node.condition()
          .filter(test -> test.isBinary() && test.children.get(1).is("<", "<="))
          .ifPresent(test -> shortenLoop(editor, test));
    }
  }

  static void earlyExit(Editor editor, SyntaxNode node) {
    if (node.is("expression_statement") && !node.broken && endsABranchOfALoop(node)) {
      editor.replace(node, editor.dialect().andThen(node.text(), "break"));
    } else if (node.is("continue_statement")) {
      editor.replace(node, node.text().replace("continue", "break"));
    }
  }

  static void lostTieBreak(Editor editor, SyntaxNode node) {
    if (node.is("tuple", "initializer_list")
        && node.parent()
            .is("lambda", "argument_list", "list_comprehension", "generator_expression")) {
      loseTieBreak(editor, node.parts());
    }
    Invocation.at(node).ifPresent(call -> visitCall(editor, call));
  }

  static void cappedContainer(Editor editor, SyntaxNode node) {
    Invocation.at(node).ifPresent(call -> capContainer(editor, call));
  }

  private static void shortenLoop(Editor editor, SyntaxNode test) {
    SyntaxNode bound = test.children.get(2);
    editor.replace(bound, bound.operand() + " - 1");
    if (!bound.isNumber() && test.children.get(0).is("identifier")) {
      CAPS.forEach(
          cap ->
              editor.replace(
                  test,
                  editor.dialect().both(test.text(), test.children.get(0).text() + " < " + cap)));
    }
  }

  private static void shortenItems(Editor editor, SyntaxNode items) {
    Stream.concat(Stream.of("1:", ":-1"), CAPS.stream().map(cap -> ":" + cap))
        .forEach(
            slice ->
                editor.replace(
                    items,
                    (items.text().startsWith("range(") ? "" : "list")
                        + "("
                        + items.text()
                        + ")["
                        + slice
                        + "]"));
  }

  private static void visitCall(Editor editor, Invocation call) {

    if (call.isOf(
        "thenComparing",
        "thenComparingInt",
        "thenComparingLong",
        "thenComparingDouble",
        "reversed")) {
      call.receiver().ifPresent(first -> editor.replace(call.whole(), first.text()));
    } else if (call.isOf("make_pair", "make_tuple", "emplace", "emplace_back")) {
      loseTieBreak(editor, call.arguments());
    }
  }

  private static void capContainer(Editor editor, Invocation call) {
    SyntaxNode statement = call.whole().parent();
    Optional<SyntaxNode> container =
        call.isOf("heappush")
            ? call.arguments().stream().findFirst()
            : call.receiver()
                .filter(
                    any ->
                        call.isOf(
                            "push",
                            "push_back",
                            "emplace",
                            "emplace_back",
                            "insert",
                            "add",
                            "addLast",
                            "offer",
                            "put",
                            "append"));
    if (container.isPresent() && statement.is("expression_statement") && !statement.broken) {
      CAPS.forEach(
          cap ->
              editor.replace(
                  statement,
                  editor.dialect().whileBelow(container.get().text(), cap, call.whole().text())));
    }
  }

  /** Replaces the second part of a pair or tuple by 0. That part usually breaks ties. */
  private static void loseTieBreak(Editor editor, List<SyntaxNode> parts) {
    if (parts.size() > 1 && !parts.get(1).is("list_splat", "initializer_list")) {
      editor.replace(parts.get(1), "0");
    }
  }

  /**
   * Whether the statement ends an if-branch inside a loop. There a solution has found something,
   * and may wrongly stop as if it were the best.
   */
  private static boolean endsABranchOfALoop(SyntaxNode statement) {
    SyntaxNode branch = statement;
    List<SyntaxNode> siblings = statement.parent().parts();
    if (statement.parent().is("block", "compound_statement")
        && siblings.get(siblings.size() - 1).equals(statement)) {
      branch = statement.parent();
    }
    return branch.field.equals("consequence")
        && branch
            .selfAndAncestors()
            .takeWhile(
                outer -> !outer.type.matches("lambda.*|function_definition|method_declaration"))
            .anyMatch(SyntaxNode::isLoop);
  }
}

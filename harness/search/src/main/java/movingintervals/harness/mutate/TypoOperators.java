package movingintervals.harness.mutate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Mutation operators for typos: a wrong operator, name or constant, or a forgotten part. */
final class TypoOperators {
  private static final Map<String, List<String>> OPERATORS =
      table(
          "< <= >",
          "<= < ==",
          "> >= <",
          ">= > ==",
          "== != <= >=",
          "!= == < >",
          "&& ||",
          "|| &&",
          "and or",
          "or and",
          "+ -",
          "- +",
          "* + /",
          "/ * %",
          "// * %",
          "% /",
          "<< >>",
          ">> <<",
          ">>> <<",
          "& |",
          "| &",
          "^ |",
          "+= -= =",
          "-= += =",
          "*= +=",
          "/= *=",
          "//= *=",
          "|= &= =",
          "&= |= =",
          "^= |=",
          "++ --",
          "-- ++");

  /** Functions and members that are easily confused. */
  private static final Map<String, List<String>> NAMES =
      table(
          "min max",
          "max min",
          "floorDiv floorMod",
          "floorMod floorDiv",
          "higher ceiling",
          "ceiling higher",
          "lower floor",
          "floor lower ceil",
          "ceil floor",
          "round floor",
          "first last",
          "last first",
          "front back",
          "back front",
          "lower_bound upper_bound",
          "upper_bound lower_bound",
          "bisect_left bisect_right",
          "bisect_right bisect_left",
          "bisect bisect_left",
          "any all",
          "all any",
          "sorted list",
          "reversed list",
          "popleft pop",
          "stable_sort sort",
          "min_element max_element",
          "max_element min_element");

  private static final Map<String, String> TRUNCATING = Map.of("floorMod", "%", "floorDiv", "/");

  private TypoOperators() {}

  static void swapOperator(Editor editor, SyntaxNode node) {
    if (node.is("comparison_operator")) {
      node.children.forEach(sign -> swap(editor, sign, OPERATORS));
    } else if (node.isBinary()) {
      swap(editor, node.children.get(1), OPERATORS);
    } else if (node.is("assignment_expression", "augmented_assignment")) {
      node.child("operator").ifPresent(sign -> swap(editor, sign, OPERATORS));
    } else if (node.is("update_expression")) {
      visitStep(editor, node);
    }
  }

  static void dropOperand(Editor editor, SyntaxNode node) {
    if (node.isBinary()) {
      forgetOperand(editor, node);
    } else if (node.is("unary_expression", "unary_operator", "not_operator", "cast_expression")) {
      editor.replace(node, node.children.get(node.children.size() - 1).text());
    }
  }

  static void offByOne(Editor editor, SyntaxNode node) {
    if (node.isNumber()) {
      Literal.at(node)
          .filter(Literal::isWhole)
          .ifPresent(literal -> missByOne(editor, node, literal));
    }
  }

  static void swapCall(Editor editor, SyntaxNode node) {
    Invocation.at(node).ifPresent(call -> visitCall(editor, call));
  }

  static void forceCondition(Editor editor, SyntaxNode node) {
    switch (node.type) {
      case "true", "false" -> visitTruth(editor, node);
      case "conditional_expression", "ternary_expression" -> visitChoice(editor, node);
      case "if_statement", "elif_clause" ->
          node.condition()
              .ifPresent(
                  test ->
                      List.of(true, false)
                          .forEach(value -> editor.replace(test, editor.dialect().truth(value))));
      case "while_statement" -> editor.replace(node.children.get(0), "if");
      default -> {}
    }
  }

  static void dropStatement(Editor editor, SyntaxNode node) {
    if (node.is("break_statement")) {
      List.of(editor.dialect().nothing(), node.text().replace("break", "continue"))
          .forEach(other -> editor.replace(node, other));
    } else if (node.is("continue_statement")
        || (node.is("expression_statement")
            && !node.broken
            && node.parts().stream().anyMatch(part -> !part.is("string")))) {
      editor.replace(node, editor.dialect().nothing());
    }
  }

  private static void visitTruth(Editor editor, SyntaxNode node) {
    if (node.children.isEmpty()) {
      editor.replace(node, editor.dialect().truth(node.is("false")));
    }
  }

  private static void visitChoice(Editor editor, SyntaxNode node) {
    List<SyntaxNode> parts = node.parts();
    if (parts.size() == 3) {
      editor.replace(node, parts.get(editor.dialect() == Dialect.PYTHON ? 0 : 1).text());
      editor.replace(node, parts.get(2).text());
    }
  }

  private static void forgetOperand(Editor editor, SyntaxNode binary) {
    SyntaxNode sign = binary.children.get(1);
    if (sign.is("&&", "||", "and", "or", "+", "-", "%")) {
      editor.replace(binary, binary.children.get(0).text());
    }
    if (sign.is("&&", "||", "and", "or", "+")) {
      editor.replace(binary, binary.children.get(2).text());
    }
  }

  private static void visitStep(Editor editor, SyntaxNode step) {
    step.children.forEach(sign -> swap(editor, sign, OPERATORS));
    if (!step.parent().is("expression_statement", "for_statement", "comma_expression")) {
      editor.replace(step, step.children.get(1).text() + step.children.get(0).text());
    }
  }

  private static void visitCall(Editor editor, Invocation call) {
    swap(editor, call.name(), NAMES);
    List<String> arguments = call.arguments().stream().map(SyntaxNode::operand).toList();
    boolean plain =
        call.arguments().stream()
            .noneMatch(one -> one.is("keyword_argument", "list_splat", "initializer_list"));
    if (plain
        && (call.isOf("abs", "fabs", "llabs")
            || (call.isOf("min", "max") && arguments.size() > 1))) {
      arguments.forEach(argument -> editor.replace(call.whole(), argument));
    } else if (TRUNCATING.containsKey(call.name().text())) {
      editor.replace(
          call.whole(),
          "(" + String.join(" " + TRUNCATING.get(call.name().text()) + " ", arguments) + ")");
    }
  }

  private static void missByOne(Editor editor, SyntaxNode node, Literal literal) {
    editor.replace(node, literal.spell(literal.value().add(BigDecimal.ONE)));
    editor.replace(node, literal.spell(literal.value().subtract(BigDecimal.ONE)));
  }

  private static void swap(Editor editor, SyntaxNode word, Map<String, List<String>> table) {
    if (word.children.isEmpty()) {
      // In Python, "/" would give a float, so "//" is used instead.
      table
          .getOrDefault(word.text(), List.of())
          .forEach(
              other ->
                  editor.replace(
                      word,
                      editor.dialect() == Dialect.PYTHON && other.equals("/") ? "//" : other));
    }
  }

  /** Each row is a word, followed by the words that may be typed instead of it. */
  private static Map<String, List<String>> table(String... rows) {
    return Arrays.stream(rows)
        .map(row -> List.of(row.split(" ")))
        .collect(
            Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.subList(1, row.size())));
  }
}

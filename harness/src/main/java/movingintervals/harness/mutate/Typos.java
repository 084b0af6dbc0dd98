package movingintervals.harness.mutate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** The slips of a hurried hand: a wrong operator, name or constant, or a forgotten part. */
record Typos(Dialect dialect, Consumer<Slip> slips) {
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

  /** Functions and members that are easily taken for one another. */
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

  void visit(Syntax node) {
    if (node.isBinary()) {
      swap(node.children.get(1), OPERATORS);
      forgetOperand(node);
    } else if (node.isNumber()) {
      Literal.at(node).filter(Literal::isWhole).ifPresent(literal -> missByOne(node, literal));
    }
    Invocation.at(node).ifPresent(this::visitCall);
    switch (node.type) {
      case "assignment_expression", "augmented_assignment" ->
          node.child("operator").ifPresent(sign -> swap(sign, OPERATORS));
      case "comparison_operator" -> node.children.forEach(sign -> swap(sign, OPERATORS));
      case "update_expression" -> visitStep(node);
      case "unary_expression", "unary_operator", "not_operator", "cast_expression" ->
          replace(node, node.children.get(node.children.size() - 1).text());
      case "true", "false" -> visitTruth(node);
      case "conditional_expression", "ternary_expression" -> visitChoice(node);
      case "if_statement", "elif_clause" ->
          node.condition()
              .ifPresent(
                  test ->
                      List.of(true, false).forEach(value -> replace(test, dialect.truth(value))));
      case "while_statement" -> replace(node.children.get(0), "if");
      case "break_statement" ->
          List.of(dialect.nothing(), node.text().replace("break", "continue"))
              .forEach(other -> replace(node, other));
      case "continue_statement" -> replace(node, dialect.nothing());
      case "expression_statement" -> {
        if (!node.broken && node.parts().stream().anyMatch(part -> !part.is("string"))) {
          replace(node, dialect.nothing());
        }
      }
      default -> {}
    }
  }

  private void visitTruth(Syntax node) {
    if (node.children.isEmpty()) {
      replace(node, dialect.truth(node.is("false")));
    }
  }

  private void visitChoice(Syntax node) {
    List<Syntax> parts = node.parts();
    if (parts.size() == 3) {
      replace(node, parts.get(dialect == Dialect.PYTHON ? 0 : 1).text());
      replace(node, parts.get(2).text());
    }
  }

  private void forgetOperand(Syntax binary) {
    Syntax sign = binary.children.get(1);
    if (sign.is("&&", "||", "and", "or", "+", "-", "%")) {
      replace(binary, binary.children.get(0).text());
    }
    if (sign.is("&&", "||", "and", "or", "+")) {
      replace(binary, binary.children.get(2).text());
    }
  }

  private void visitStep(Syntax step) {
    step.children.forEach(sign -> swap(sign, OPERATORS));
    if (!step.parent().is("expression_statement", "for_statement", "comma_expression")) {
      replace(step, step.children.get(1).text() + step.children.get(0).text());
    }
  }

  private void visitCall(Invocation call) {
    swap(call.name(), NAMES);
    List<String> arguments = call.arguments().stream().map(Syntax::operand).toList();
    boolean plain =
        call.arguments().stream()
            .noneMatch(one -> one.is("keyword_argument", "list_splat", "initializer_list"));
    if (plain
        && (call.isOf("abs", "fabs", "llabs")
            || (call.isOf("min", "max") && arguments.size() > 1))) {
      arguments.forEach(argument -> replace(call.whole(), argument));
    } else if (TRUNCATING.containsKey(call.name().text())) {
      replace(
          call.whole(),
          "(" + String.join(" " + TRUNCATING.get(call.name().text()) + " ", arguments) + ")");
    }
  }

  private void missByOne(Syntax node, Literal literal) {
    replace(node, literal.spell(literal.value().add(BigDecimal.ONE)));
    replace(node, literal.spell(literal.value().subtract(BigDecimal.ONE)));
  }

  private void swap(Syntax word, Map<String, List<String>> table) {
    if (word.children.isEmpty()) {
      // In Python that would leave the integers.
      table
          .getOrDefault(word.text(), List.of())
          .forEach(
              other ->
                  replace(word, dialect == Dialect.PYTHON && other.equals("/") ? "//" : other));
    }
  }

  private void replace(Syntax node, String replacement) {
    slips.accept(node.replacedBy(replacement));
  }

  /** Each row is a word, then what it may be mistyped as. */
  private static Map<String, List<String>> table(String... rows) {
    return Arrays.stream(rows)
        .map(row -> List.of(row.split(" ")))
        .collect(
            Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.subList(1, row.size())));
  }
}

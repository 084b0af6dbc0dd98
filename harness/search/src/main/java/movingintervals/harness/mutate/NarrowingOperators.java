package movingintervals.harness.mutate;

import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Mutation operators that reduce range or precision: a narrower type or field, a float, an epsilon,
 * a smaller constant.
 */
final class NarrowingOperators {

  private static final Pattern INFINITY =
      Pattern.compile(
          "(LLONG|LONG|INT64|INT|DBL)_(MAX|MIN)|(Long|Integer|Double)\\.(MAX|MIN)_VALUE|Double\\.POSITIVE_INFINITY|(math\\.)?inf|sys\\.maxsize|float\\(.inf.\\)|(std::)?numeric_limits<[\\w :]+>::max\\(\\)");
  private static final long BILLION = 1_000_000_000;

  private NarrowingOperators() {}

  static void smallerConstant(Editor editor, SyntaxNode node) {
    if (node.isNumber() || node.is("preproc_arg")) {
      Literal.at(node).ifPresent(literal -> visitNumber(editor, node, literal));
    }
    if (node.to - node.from < 50
        && !node.parent().is("attribute", "dotted_name")
        && INFINITY.matcher(node.text()).matches()) {
      String sign = node.text().contains("MIN") ? "-" : "";
      List.of(BILLION, 1_000_000L).forEach(small -> editor.replace(node, "(" + sign + small + ")"));
    }
  }

  static void smallerArray(Editor editor, SyntaxNode node) {
    if (node.is("dimensions_expr") && !node.parts().get(0).isNumber()) {
      editor.replace(node.parts().get(0), "Math.min(" + node.parts().get(0).text() + ", 65536)");
    }
  }

  static void lessExactArithmetic(Editor editor, SyntaxNode node) {
    if (node.isBinary()) {
      visitBinary(editor, node, node.children.get(0), node.children.get(1), node.children.get(2));
    }
  }

  static void narrowerValue(Editor editor, SyntaxNode node) {
    if (node.is("assignment_expression", "assignment", "augmented_assignment")
        && node.children.size() == 3) {
      visitAssignment(
          editor, node, node.children.get(0), node.children.get(1), node.children.get(2));
    }
  }

  static void narrowerType(Editor editor, SyntaxNode node) {
    if (node.is(
        "integral_type",
        "floating_point_type",
        "primitive_type",
        "sized_type_specifier",
        "type_identifier",
        "preproc_arg")) {
      visitType(editor, node);
    }
  }

  private static void visitType(Editor editor, SyntaxNode node) {
    String type = node.text().strip();
    if (node.parent().is("sized_type_specifier")
        || node.parent().field.equals("declarator")
        || node.field.equals("declarator")
        || !type.matches("[\\w ]+")) {
      return;
    }
    if (DeclaredTypes.REAL.matcher(type).find()) {
      editor.replace(node, type.equals("Double") ? "Float" : "float");
    } else if (DeclaredTypes.WIDE.matcher(type).find()) {
      editor.replace(node, type.equals("Long") ? "Integer" : "int");
    } else if (type.equals("int")
        && (editor.dialect() == Dialect.JAVA || node.parent().is("field_declaration"))) {
      // In C, each changed variable would need its own compilation. narrowerValue covers those.
      editor.replace(node, "short");
    }
  }

  private static void visitNumber(Editor editor, SyntaxNode node, Literal literal) {
    BigDecimal value = literal.value();
    if (literal.isWhole() && !literal.suffix().isEmpty()) {
      editor.replace(node, value.toPlainString());
    }
    if (literal.isAtLeast(8)) {
      editor.replace(node, literal.spell(value.divideToIntegralValue(BigDecimal.valueOf(2))));
    }
    if (literal.isAtLeast(1000)) {
      editor.replace(node, literal.spell(value.movePointLeft(literal.isAtLeast(BILLION) ? 3 : 1)));
    }
    if (literal.isAtLeast(2.0 * BILLION)) {
      editor.replace(node, literal.spell(BigDecimal.valueOf(BILLION * value.signum())));
    }
    if (value.signum() != 0 && !literal.isAtLeast(1e-3)) {
      List.of(0.0, 1e-3)
          .forEach(epsilon -> editor.replace(node, literal.spell(BigDecimal.valueOf(epsilon))));
    } else if (!literal.isWhole() && !literal.isAtLeast(1000)) {
      editor.replace(node, value.toBigInteger().toString());
    }
  }

  private static void visitBinary(
      Editor editor, SyntaxNode whole, SyntaxNode left, SyntaxNode sign, SyntaxNode right) {
    boolean real = editor.types().isReal(whole);
    boolean wide = !real && editor.types().isWide(whole);
    boolean variable = !left.isNumber() && !right.isNumber() && !right.is("string", "none");
    if (sign.is("*", "<<", "**") && wide) {
      editor.replace(whole, editor.dialect().narrowed(whole.text(), Integer.SIZE));
    } else if (sign.is("/", "//")
        && !real
        && (editor.dialect() != Dialect.PYTHON || sign.is("//"))) {
      editor.replace(
          whole,
          editor.dialect().asInteger(editor.dialect().asFloat(left.text()) + " / " + right.text()));
    } else if (sign.is("/") && editor.dialect() == Dialect.PYTHON) {
      editor.replace(sign, "//");
    } else if (sign.is("==") && variable && (wide || real)) {
      editor.replace(
          whole,
          editor.dialect().magnitude(left.operand() + " - " + right.operand())
              + " <= 1e-6 * "
              + editor.dialect().magnitude(right.text()));
    } else if (sign.is("<", "<=", ">", ">=") && real) {
      editor.replace(right, right.operand() + (sign.is("<", ">=") ? " - 1e-3" : " + 1e-3"));
    } else if (sign.is("<", "<=", ">", ">=")
        && variable
        && wide
        && editor.dialect() != Dialect.PYTHON) {
      editor.replace(
          whole,
          editor.dialect().asFloat(left.text())
              + " "
              + sign.text()
              + " "
              + editor.dialect().asFloat(right.text()));
    }
  }

  private static void visitAssignment(
      Editor editor, SyntaxNode whole, SyntaxNode target, SyntaxNode sign, SyntaxNode value) {
    boolean isField = target.type.matches("subscript.*|array_access|field_.*|attribute");
    if (!sign.is("=", "+=", "-=", "*=")
        || (sign.is("=") && !isField && !value.isBinary())
        || value.type.matches(
            "true|false|string|list.*|tuple|assignment|.*_list|.*creation_expression")
        || (sign.is("=") && value.isNumber())) {
      return;
    }
    String stored =
        sign.is("=")
            ? value.text()
            : target.text() + " " + sign.text().charAt(0) + " " + value.operand();
    if (editor.types().isReal(target)) {
      editor.replace(whole, target.text() + " = " + editor.dialect().asFloat(stored));
    } else if (editor.types().isWide(target)) {
      editor.replace(
          whole, target.text() + " = " + editor.dialect().narrowed(stored, Integer.SIZE));
    } else if (isField || !sign.is("=")) {
      editor.replace(whole, target.text() + " = " + editor.dialect().narrowed(stored, Short.SIZE));
    }
  }
}

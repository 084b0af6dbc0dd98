package movingintervals.harness.mutate;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * The slips of too little room: a narrower type or field, a float, an epsilon, a small constant.
 */
final class Narrowings {
  private static final Pattern WIDE =
      Pattern.compile("\\b(long|Long|u?ll|LL|lli|lint|[iu]64|u?int64_t|__int128(_t)?)\\b|\\d[lL]");
  private static final Pattern REAL = Pattern.compile("\\b(double|Double|ld)\\b");
  private static final Pattern INFINITY =
      Pattern.compile(
          "(LLONG|LONG|INT64|INT|DBL)_(MAX|MIN)|(Long|Integer|Double)\\.(MAX|MIN)_VALUE|Double\\.POSITIVE_INFINITY|(math\\.)?inf|sys\\.maxsize|float\\(.inf.\\)|(std::)?numeric_limits<[\\w :]+>::max\\(\\)");
  private static final long BILLION = 1_000_000_000;

  private final Dialect dialect;
  private final Consumer<Slip> slips;

  /** The parser knows no types, so a name is taken for what any declaration says of it. */
  private final Set<String> wideNames = new HashSet<>();

  private final Set<String> realNames = new HashSet<>();
  private final boolean allAreWide;

  Narrowings(Syntax root, Dialect dialect, Consumer<Slip> slips) {
    this.dialect = dialect;
    this.slips = slips;
    allAreWide = dialect == Dialect.PYTHON || root.source.contains("#define int ");
    for (Syntax node : root.all()) {
      String type = node.child("type").map(Syntax::text).orElse("");
      for (Syntax declared : node.children) {
        if (declared.field.equals("declarator") || declared.field.equals("name")) {
          String name = declared.text().replaceFirst("(?s)\\W*(\\w*).*", "$1");
          if (WIDE.matcher(type).find()) {
            wideNames.add(name);
          } else if (REAL.matcher(type).find()) {
            realNames.add(name);
          }
        }
      }
    }
  }

  void visit(Syntax node) {
    if (node.isNumber() || node.is("preproc_arg")) {
      Literal.at(node).ifPresent(literal -> visitNumber(node, literal));
    }
    if (node.isBinary()) {
      visitBinary(node, node.children.get(0), node.children.get(1), node.children.get(2));
    } else if (node.is("assignment_expression", "assignment", "augmented_assignment")
        && node.children.size() == 3) {
      visitAssignment(node, node.children.get(0), node.children.get(1), node.children.get(2));
    } else if (node.is(
        "integral_type",
        "floating_point_type",
        "primitive_type",
        "sized_type_specifier",
        "type_identifier",
        "preproc_arg")) {
      visitType(node);
    } else if (node.to - node.from < 50
        && !node.parent().is("attribute", "dotted_name")
        && INFINITY.matcher(node.text()).matches()) {
      String sign = node.text().contains("MIN") ? "-" : "";
      List.of(BILLION, 1_000_000L).forEach(small -> replace(node, "(" + sign + small + ")"));
    } else if (node.is("dimensions_expr") && !node.parts().get(0).isNumber()) {
      replace(node.parts().get(0), "Math.min(" + node.parts().get(0).text() + ", 65536)");
    }
  }

  private void visitType(Syntax node) {
    String type = node.text().strip();
    if (node.parent().is("sized_type_specifier")
        || node.parent().field.equals("declarator")
        || node.field.equals("declarator")
        || !type.matches("[\\w ]+")) {
      return;
    }
    if (REAL.matcher(type).find()) {
      replace(node, type.equals("Double") ? "Float" : "float");
    } else if (WIDE.matcher(type).find()) {
      replace(node, type.equals("Long") ? "Integer" : "int");
    } else if (type.equals("int")
        && (dialect == Dialect.JAVA || node.parent().is("field_declaration"))) {
      // Each would take a compilation of its own in C, where narrowed values stand in.
      replace(node, "short");
    }
  }

  private void visitNumber(Syntax node, Literal literal) {
    BigDecimal value = literal.value();
    if (literal.isWhole() && !literal.suffix().isEmpty()) {
      replace(node, value.toPlainString());
    }
    if (literal.isAtLeast(8)) {
      replace(node, literal.spell(value.divideToIntegralValue(BigDecimal.valueOf(2))));
    }
    if (literal.isAtLeast(1000)) {
      replace(node, literal.spell(value.movePointLeft(literal.isAtLeast(BILLION) ? 3 : 1)));
    }
    if (literal.isAtLeast(2.0 * BILLION)) {
      replace(node, literal.spell(BigDecimal.valueOf(BILLION * value.signum())));
    }
    if (value.signum() != 0 && !literal.isAtLeast(1e-3)) {
      List.of(0.0, 1e-3)
          .forEach(epsilon -> replace(node, literal.spell(BigDecimal.valueOf(epsilon))));
    } else if (!literal.isWhole() && !literal.isAtLeast(1000)) {
      replace(node, value.toBigInteger().toString());
    }
  }

  private void visitBinary(Syntax whole, Syntax left, Syntax sign, Syntax right) {
    boolean real = mentions(whole, realNames);
    boolean wide = !real && isWide(whole);
    boolean variable = !left.isNumber() && !right.isNumber() && !right.is("string", "none");
    if (sign.is("*", "<<", "**") && wide) {
      replace(whole, dialect.narrowed(whole.text(), Integer.SIZE));
    } else if (sign.is("/", "//") && !real && (dialect != Dialect.PYTHON || sign.is("//"))) {
      replace(whole, dialect.asInteger(dialect.asFloat(left.text()) + " / " + right.text()));
    } else if (sign.is("/") && dialect == Dialect.PYTHON) {
      replace(sign, "//");
    } else if (sign.is("==") && variable && (wide || real)) {
      replace(
          whole,
          dialect.magnitude(left.operand() + " - " + right.operand())
              + " <= 1e-6 * "
              + dialect.magnitude(right.text()));
    } else if (sign.is("<", "<=", ">", ">=") && real) {
      replace(right, right.operand() + (sign.is("<", ">=") ? " - 1e-3" : " + 1e-3"));
    } else if (sign.is("<", "<=", ">", ">=") && variable && wide && dialect != Dialect.PYTHON) {
      replace(
          whole,
          dialect.asFloat(left.text()) + " " + sign.text() + " " + dialect.asFloat(right.text()));
    }
  }

  private void visitAssignment(Syntax whole, Syntax target, Syntax sign, Syntax value) {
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
    if (mentions(target, realNames)) {
      replace(whole, target.text() + " = " + dialect.asFloat(stored));
    } else if (isWide(target)) {
      replace(whole, target.text() + " = " + dialect.narrowed(stored, Integer.SIZE));
    } else if (isField || !sign.is("=")) {
      replace(whole, target.text() + " = " + dialect.narrowed(stored, Short.SIZE));
    }
  }

  private boolean isWide(Syntax node) {
    return allAreWide || mentions(node, wideNames) || WIDE.matcher(node.text()).find();
  }

  private static boolean mentions(Syntax node, Set<String> names) {
    return node.all().stream()
        .anyMatch(word -> word.type.endsWith("identifier") && names.contains(word.text()));
  }

  private void replace(Syntax node, String replacement) {
    slips.accept(node.replacedBy(replacement));
  }
}

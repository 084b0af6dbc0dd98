package movingintervals.harness.mutate;

import com.github.javaparser.JavaParser;
import com.github.javaparser.JavaToken;
import com.github.javaparser.ParseResult;
import com.github.javaparser.ParserConfiguration;
import com.github.javaparser.Position;
import com.github.javaparser.ast.CompilationUnit;
import com.github.javaparser.ast.Node;
import com.github.javaparser.ast.expr.AssignExpr;
import com.github.javaparser.ast.expr.BinaryExpr;
import com.github.javaparser.ast.expr.BooleanLiteralExpr;
import com.github.javaparser.ast.expr.ConditionalExpr;
import com.github.javaparser.ast.expr.IntegerLiteralExpr;
import com.github.javaparser.ast.expr.LongLiteralExpr;
import com.github.javaparser.ast.expr.MethodCallExpr;
import com.github.javaparser.ast.expr.UnaryExpr;
import com.github.javaparser.ast.stmt.BreakStmt;
import com.github.javaparser.ast.stmt.ContinueStmt;
import com.github.javaparser.ast.stmt.ExpressionStmt;
import com.github.javaparser.ast.stmt.ForStmt;
import com.github.javaparser.ast.stmt.IfStmt;
import com.github.javaparser.ast.stmt.WhileStmt;
import com.github.javaparser.ast.type.PrimitiveType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.StringUtils;

/** Lists the slips that a hurried programmer could make in a Java source. Not all will compile. */
final class Slips {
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
          "+ -",
          "- +",
          "* + /",
          "/ * %",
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
          "|= &= =",
          "&= |= =",
          "^= |=",
          "++ --",
          "-- ++");

  /** Methods that are easily taken for one another. */
  private static final Map<String, List<String>> METHODS =
      table(
          "min max",
          "max min",
          "floorDiv floorMod",
          "floorMod floorDiv",
          "higher ceiling",
          "ceiling higher",
          "lower floor",
          "floor lower",
          "first last",
          "last first");

  private static final Map<String, List<String>> TYPES =
      table("long int", "int short", "double float");
  private static final Map<String, String> TRUNCATING = Map.of("floorMod", "%", "floorDiv", "/");

  private final String source;
  private final List<Integer> lineStarts = new ArrayList<>(List.of(0));
  private final List<Slip> slips = new ArrayList<>();

  private Slips(String source) {
    this.source = source;
    for (int end = source.indexOf('\n'); end >= 0; end = source.indexOf('\n', end + 1)) {
      lineStarts.add(end + 1);
    }
  }

  /** The slips in the order of the text, whose lines end in LF. The file is named in a fault. */
  static List<Slip> of(String source, Path file) {
    ParseResult<CompilationUnit> parsed =
        new JavaParser(
                new ParserConfiguration()
                    .setLanguageLevel(ParserConfiguration.LanguageLevel.JAVA_21))
            .parse(source);
    if (!parsed.isSuccessful()) {
      throw Fault.usage(file + ": cannot be parsed: " + parsed.getProblem(0).getVerboseMessage());
    }
    Slips found = new Slips(source);
    parsed.getResult().orElseThrow().walk(found::visit);
    return found.slips.stream().distinct().sorted(Comparator.comparingInt(Slip::from)).toList();
  }

  private void visit(Node node) {
    if (node instanceof BinaryExpr binary) {
      swapOperator(binary.getLeft(), binary.getOperator().asString());
      forgetOperand(binary);
    } else if (node instanceof AssignExpr assignment) {
      swapOperator(assignment.getTarget(), assignment.getOperator().asString());
    } else if (node instanceof UnaryExpr unary) {
      visitUnary(unary);
    } else if (node instanceof MethodCallExpr call) {
      visitCall(call);
    } else if (node instanceof IntegerLiteralExpr literal) {
      missByOne(literal, literal.asNumber().longValue(), "");
    } else if (node instanceof LongLiteralExpr literal) {
      missByOne(literal, literal.asNumber().longValue(), "L");
      replace(literal, StringUtils.chop(text(literal)));
    } else if (node instanceof BooleanLiteralExpr literal) {
      replace(literal, Boolean.toString(!literal.getValue()));
    } else if (node instanceof PrimitiveType type) {
      TYPES.getOrDefault(text(type), List.of()).forEach(narrower -> replace(type, narrower));
    } else if (node instanceof ConditionalExpr choice) {
      replace(choice, text(choice.getThenExpr()));
      replace(choice, text(choice.getElseExpr()));
    } else if (node instanceof IfStmt branch) {
      replace(branch.getCondition(), "true");
      replace(branch.getCondition(), "false");
    } else if (node instanceof WhileStmt) {
      slips.add(new Slip(source, start(node), start(node) + "while".length(), "if"));
    } else if (isOmissible(node)) {
      replace(node, ";");
    }
  }

  private static boolean isOmissible(Node node) {
    return node instanceof BreakStmt
        || node instanceof ContinueStmt
        || (node instanceof ExpressionStmt statement
            && !statement.getExpression().isVariableDeclarationExpr());
  }

  private void forgetOperand(BinaryExpr binary) {
    String operator = binary.getOperator().asString();
    if (List.of("&&", "||", "+", "-").contains(operator)) {
      replace(binary, text(binary.getLeft()));
    }
    if (List.of("&&", "||", "+").contains(operator)) {
      replace(binary, text(binary.getRight()));
    }
  }

  private void visitUnary(UnaryExpr unary) {
    String operator = unary.getOperator().asString();
    String operand = text(unary.getExpression());
    if (!OPERATORS.containsKey(operator) || operator.length() == 1) {
      replace(unary, operand);
      return;
    }
    String opposite = OPERATORS.getOrDefault(operator, List.of()).get(0);
    replace(unary, unary.isPrefix() ? opposite + operand : operand + opposite);
    Node parent = unary.getParentNode().orElseThrow();
    if (!(parent instanceof ExpressionStmt || parent instanceof ForStmt)) {
      replace(unary, unary.isPrefix() ? operand + operator : operator + operand);
    }
  }

  private void visitCall(MethodCallExpr call) {
    String name = call.getNameAsString();
    METHODS.getOrDefault(name, List.of()).forEach(other -> replace(call.getName(), other));
    List<String> arguments =
        call.getArguments().stream()
            .map(
                one ->
                    one.isBinaryExpr() || one.isConditionalExpr()
                        ? "(" + text(one) + ")"
                        : text(one))
            .toList();
    if (List.of("min", "max", "abs").contains(name)) {
      arguments.forEach(argument -> replace(call, argument));
    } else if (TRUNCATING.containsKey(name)) {
      replace(call, "(" + String.join(" " + TRUNCATING.get(name) + " ", arguments) + ")");
    }
  }

  private void missByOne(Node literal, long value, String suffix) {
    replace(literal, (value + 1) + suffix);
    replace(literal, value == 0 ? "(-1" + suffix + ")" : (value - 1) + suffix);
  }

  /** The operator is the first token after its left operand, comments aside. */
  private void swapOperator(Node left, String operator) {
    JavaToken token = left.getTokenRange().orElseThrow().getEnd();
    do {
      token = token.getNextToken().orElseThrow();
    } while (token.getCategory().isWhitespaceOrComment());
    int from = offset(token.getRange().orElseThrow().begin);
    for (String other : OPERATORS.getOrDefault(operator, List.of())) {
      slips.add(new Slip(source, from, from + operator.length(), other));
    }
  }

  private void replace(Node node, String replacement) {
    if (!replacement.equals(text(node))) {
      slips.add(new Slip(source, start(node), end(node), replacement));
    }
  }

  private String text(Node node) {
    return source.substring(start(node), end(node));
  }

  private int start(Node node) {
    return offset(node.getBegin().orElseThrow());
  }

  private int end(Node node) {
    return offset(node.getEnd().orElseThrow()) + 1;
  }

  private int offset(Position position) {
    return lineStarts.get(position.line - 1) + position.column - 1;
  }

  /** Each row is a word, then what it may be mistyped as. */
  private static Map<String, List<String>> table(String... rows) {
    return Arrays.stream(rows)
        .map(row -> List.of(row.split(" ")))
        .collect(
            Collectors.toUnmodifiableMap(row -> row.get(0), row -> row.subList(1, row.size())));
  }
}

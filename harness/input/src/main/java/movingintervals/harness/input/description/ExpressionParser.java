package movingintervals.harness.input.description;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Parses expressions, and checks their types. The methods go from the loosest operator to the
 * tightest.
 */
final class ExpressionParser {
  private static final int MOST_NESTING = 30;
  private static final Map<String, String> COMPARISONS =
      Map.of(
          "<", " < ", "<=", " \\le ", ">", " > ", ">=", " \\ge ", "=", " = ", "==", " = ", "!=",
          " \\ne ");

  private final Tokens line;
  private final Scope scope;
  private final Functions functions;
  private int nesting;

  ExpressionParser(Tokens line, Scope scope) {
    this.line = line;
    this.scope = scope;
    functions = new Functions(line, scope);
  }

  /** Each part of a condition that mentions lists must hold at each of their positions. */
  Term condition() {
    Term whole = functions.require(Term.Type.CONDITION, any());
    Expression all =
        Operation.conjuncts(whole.expression()).stream()
            .map(
                part -> {
                  Term term =
                      new Term(part, Term.Type.CONDITION, 0, listsIn(part), "", whole.column());
                  return term.lists().isEmpty()
                      ? part
                      : functions.aggregate(Operator.AND, term, "").expression();
                })
            .reduce((a, b) -> Operation.of(Operator.AND, a, b))
            .orElseThrow();
    return withKnownIndex(
        new Term(all, Term.Type.CONDITION, 0, List.of(), whole.tex(), whole.column()));
  }

  private static List<Expression.Name> listsIn(Expression expression) {
    Set<Expression.Name> lists = new LinkedHashSet<>();
    expression.renamed(
        name -> {
          lists.add(name);
          return name;
        });
    return lists.stream().filter(Expression.Name::isList).toList();
  }

  /** A single number. */
  Term number() {
    Term term = functions.require(Term.Type.NUMBER, nested(this::sum));
    if (!term.lists().isEmpty()) {
      String name = term.lists().get(0).variable().name();
      throw line.mistake(
          term.column(),
          name
              + " is a list here; use one item such as "
              + name
              + "[index], or its sum, min, max or len");
    }
    return withKnownIndex(term);
  }

  Term integer() {
    return functions.requireInteger(number());
  }

  private Term withKnownIndex(Term term) {
    if (term.expression().mentions(Scope.NO_INDEX)) {
      throw line.mistake(term.column(), "'index' has a meaning only in a list or a repeat");
    }
    return term;
  }

  private Term any() {
    return nested(
        () ->
            joined(
                "or",
                Operator.OR,
                " \\lor ",
                () -> joined("and", Operator.AND, " \\land ", this::negation)));
  }

  private Term nested(Supplier<Term> parser) {
    int column = line.peek().start();
    if (++nesting > MOST_NESTING) {
      throw line.mistake(column, "an expression is nested at most " + MOST_NESTING + " deep");
    }
    try {
      return parser.get();
    } catch (Undefined impossible) {
      throw line.mistake(column, "this expression has " + impossible.getMessage());
    } finally {
      nesting--;
    }
  }

  private Term joined(String word, Operator operator, String tex, Supplier<Term> operand) {
    Term left = operand.get();
    while (line.skip(word)) {
      Term right = functions.require(Term.Type.CONDITION, operand.get());
      left =
          functions
              .require(Term.Type.CONDITION, left)
              .aligned(operator, right, Term.Type.CONDITION, left.tex() + tex + right.tex());
    }
    return left;
  }

  private Term negation() {
    int column = line.peek().start();
    if (!line.skip("not")) {
      return comparison();
    }
    Term inner = functions.require(Term.Type.CONDITION, nested(this::negation));
    return inner
        .aligned(Operator.EQUAL, Term.of(BigDecimal.ZERO, column), Term.Type.CONDITION, "")
        .shown("\\lnot (" + inner.tex() + ")", column);
  }

  /** Comparisons may form a chain, as in 1 &lt;= l &lt;= r. */
  private Term comparison() {
    Term left = sum();
    Term all = left;
    for (boolean isFirst = true;
        line.peek().kind() == Tokens.Kind.SYMBOL && COMPARISONS.containsKey(line.peek().text());
        isFirst = false) {
      String sign = line.take().text();
      Term right = sum();
      String tex = all.tex() + COMPARISONS.get(sign) + right.tex();
      Term link = compared(left, sign, right);
      all =
          (isFirst ? link : all.aligned(Operator.AND, link, Term.Type.CONDITION, ""))
              .shown(tex, all.column());
      left = right;
    }
    return all;
  }

  private Term compared(Term left, String sign, Term right) {
    if (left.type() == Term.Type.WORD) {
      Expression order =
          new WordOperation(
              WordOperation.Kind.ORDER,
              left.expression(),
              functions.require(Term.Type.WORD, right).expression());
      return compared(
          Term.from(order, Term.Type.NUMBER, 0, "", left, right),
          sign,
          Term.of(BigDecimal.ZERO, 0));
    }
    functions.require(Term.Type.NUMBER, left);
    functions.require(Term.Type.NUMBER, right);
    Operator operator =
        switch (sign) {
          case "<", ">" -> Operator.LESS;
          case "<=", ">=" -> Operator.AT_MOST;
          case "!=" -> Operator.UNEQUAL;
          default -> Operator.EQUAL;
        };
    return sign.startsWith(">")
        ? right.aligned(operator, left, Term.Type.CONDITION, "")
        : left.aligned(operator, right, Term.Type.CONDITION, "");
  }

  private Term sum() {
    Term left = product();
    while (line.sees("+") || line.sees("-")) {
      String sign = line.take().text();
      Term right = functions.require(Term.Type.NUMBER, product());
      left =
          functions
              .require(Term.Type.NUMBER, left)
              .aligned(
                  sign.equals("+") ? Operator.PLUS : Operator.MINUS,
                  right,
                  Term.Type.NUMBER,
                  left.tex() + " " + sign + " " + right.tex());
    }
    return left;
  }

  private Term product() {
    Term left = signed();
    while (line.sees("*") || line.sees("/") || line.sees("%")) {
      String sign = line.take().text();
      Term right = functions.require(Term.Type.NUMBER, signed());
      functions.require(Term.Type.NUMBER, left);
      if (sign.equals("*")) {
        left =
            Term.from(
                Operation.times(left.expression(), right.expression()),
                Term.Type.NUMBER,
                left.places() + right.places(),
                left.tex() + " \\cdot " + right.tex(),
                left,
                right);
      } else {
        String tex =
            sign.equals("/")
                ? "\\lfloor " + left.tex() + " / " + right.tex() + " \\rfloor"
                : left.tex() + " \\bmod " + right.tex();
        left =
            functions
                .requireInteger(left)
                .aligned(
                    sign.equals("/") ? Operator.DIVIDE : Operator.MODULO,
                    functions.requireInteger(right),
                    Term.Type.NUMBER,
                    tex);
      }
    }
    return left;
  }

  private Term signed() {
    int column = line.peek().start();
    if (!line.skip("-")) {
      return power();
    }
    Term inner = functions.require(Term.Type.NUMBER, nested(this::signed));
    return Term.of(BigDecimal.ZERO, column)
        .aligned(Operator.MINUS, inner, Term.Type.NUMBER, "-" + inner.tex());
  }

  private Term power() {
    Term base = indexed();
    if (!line.skip("^")) {
      return base;
    }
    Term exponent = functions.requireInteger(nested(this::signed));
    Interval known = exponent.expression().hull();
    if (known.most() < 0) {
      throw line.mistake(
          exponent.column(), "an exponent cannot be negative; write a small number like 1e-6");
    }
    if (functions.require(Term.Type.NUMBER, base).places() > 0
        && !(known.isPoint() && known.least() * (double) base.places() <= Operator.MOST_BITS)) {
      throw line.mistake(exponent.column(), "the exponent of a decimal must be a small constant");
    }
    return Term.from(
        Operation.of(Operator.POWER, base.expression(), exponent.expression()),
        Term.Type.NUMBER,
        base.places() == 0 ? 0 : base.places() * (int) known.least(),
        "{" + base.tex() + "}^{" + exponent.tex() + "}",
        base,
        exponent);
  }

  /** An item of a list, or a letter of a word. */
  private Term indexed() {
    Term term = atom();
    while (line.skip("[")) {
      Term position = functions.requireInteger(any());
      line.expect("]");
      if (position.expression().hull().most() < 1) {
        throw line.mistake(position.column(), "items and letters count from 1");
      }
      if (term.expression() instanceof Expression.Name list && list.isList()) {
        term =
            new Term(
                new Expression.Element(list, position.expression()),
                term.type(),
                term.places(),
                position.lists(),
                Tex.name(list.variable().name()) + "_{" + position.tex() + "}",
                term.column());
      } else {
        term =
            Term.from(
                new WordOperation(
                    WordOperation.Kind.LETTER,
                    functions.require(Term.Type.WORD, term).expression(),
                    position.expression()),
                Term.Type.WORD,
                0,
                "{" + term.tex() + "}_{" + position.tex() + "}",
                term,
                position);
      }
    }
    return term;
  }

  private Term atom() {
    Tokens.Token token = line.peek();
    if (line.skip("(")) {
      Term inner = any();
      line.expect(")");
      return inner.shown("(" + inner.tex() + ")", token.start());
    } else if (token.kind() == Tokens.Kind.NUMBER) {
      return Term.of(new BigDecimal(line.take().text()), token.start());
    } else if (token.kind() == Tokens.Kind.TEXT) {
      return new Term(
          new Expression.Text(line.take().text()),
          Term.Type.WORD,
          0,
          List.of(),
          Tex.text(token.text()),
          token.start());
    }
    String name = line.expect(Tokens.Kind.NAME, "a number or a name").text();
    if (line.skip("(")) {
      List<Term> arguments = new ArrayList<>();
      do {
        arguments.add(any());
      } while (line.skip(","));
      line.expect(")");
      return functions.call(token, arguments);
    }
    Expression.Name known = scope.names.get(name);
    if (known == null) {
      throw line.mistake(
          token.start(),
          "unknown name '"
              + name
              + "'; the names before it are "
              + scope.names.keySet().stream().filter(one -> !one.equals(Scope.INDEX)).toList());
    }
    return new Term(
        known,
        known.variable().isText() ? Term.Type.WORD : Term.Type.NUMBER,
        known.variable().places(),
        known.isList() ? List.of(known) : List.of(),
        Tex.name(name) + (known.isList() ? "_i" : ""),
        token.start());
  }
}

package movingintervals.harness.input.description;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * An expression with what the parser knows of it.
 *
 * @param places the expression's value is the term's value times ten to this power
 * @param lists the term has a value for each position in these lists
 * @param column where it starts in its line
 */
record Term(
    Expression expression,
    Type type,
    int places,
    List<Expression.Name> lists,
    String tex,
    int column) {
  enum Type {
    NUMBER,
    CONDITION,
    WORD;

    String noun() {
      return "a " + name().toLowerCase(Locale.ROOT);
    }
  }

  static Term of(BigDecimal written, int column) {
    BigDecimal value = written.stripTrailingZeros();
    int places = Math.max(0, value.scale());
    return new Term(
        new Expression.Constant(
            Operator.requireInRange(value.movePointRight(places).toBigInteger())),
        Type.NUMBER,
        places,
        List.of(),
        Tex.operand(value),
        column);
  }

  /** The term that an expression over these operands is. */
  static Term from(
      Expression expression, Type type, int places, String tex, Term first, Term second) {
    return new Term(
        expression,
        type,
        places,
        Stream.concat(first.lists.stream(), second.lists.stream()).distinct().toList(),
        tex,
        first.column);
  }

  Term shown(String otherTex, int otherColumn) {
    return new Term(expression, type, places, lists, otherTex, otherColumn);
  }

  /** The value as it would be stored with this many places, rounded down. */
  Expression stored(int wanted) {
    Expression factor =
        new Expression.Constant(
            Operator.requireInRange(BigInteger.TEN.pow(Math.abs(wanted - places))));
    return wanted >= places
        ? Operation.times(expression, factor)
        : Operation.of(Operator.DIVIDE, expression, factor);
  }

  /** Like {@link #stored}, but rounded up. */
  Expression storedUp(int wanted) {
    return wanted >= places
        ? stored(wanted)
        : Operation.plus(
            new Term(Operation.plus(expression, -1), type, places, lists, tex, column)
                .stored(wanted),
            1);
  }

  /** Applies an operator whose operands must have the same scale. */
  Term aligned(Operator operator, Term other, Type result, String joinedTex) {
    int common = Math.max(places, other.places);
    return from(
        Operation.of(operator, stored(common), other.stored(common)),
        result,
        result == Type.NUMBER ? common : 0,
        joinedTex,
        this,
        other);
  }
}

package movingintervals.harness.input.description;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Arithmetic, a comparison or logic on two operands. */
public record Operation(Operator operator, Expression left, Expression right)
    implements Expression {
  /**
   * Computes the result at once if both operands are constants, and so may throw {@link Undefined}.
   */
  public static Expression of(Operator operator, Expression left, Expression right) {
    return left instanceof Constant a && right instanceof Constant b
        ? new Constant(operator.apply(a.number(), b.number()))
        : new Operation(operator, left, right);
  }

  public static Expression plus(Expression left, long right) {
    return right == 0 ? left : of(Operator.PLUS, left, Expression.of(right));
  }

  public static Expression times(Expression left, Expression right) {
    return right.equals(ONE) ? left : left.equals(ONE) ? right : of(Operator.TIMES, left, right);
  }

  public static Expression atMost(Expression left, Expression right) {
    return of(Operator.AT_MOST, left, right);
  }

  /** The conditions that "and" joins in this one. */
  public static List<Expression> conjuncts(Expression condition) {
    return condition instanceof Operation both && both.operator == Operator.AND
        ? Stream.of(both.left, both.right).flatMap(side -> conjuncts(side).stream()).toList()
        : List.of(condition);
  }

  @Override
  public long quick(Values values) {
    long first = left.quick(values);
    return decides(first) ? first : operator.apply(first, right.quick(values));
  }

  @Override
  public BigInteger exact(Values values) {
    BigInteger first = left.exact(values);
    return decides(first.signum()) ? first : operator.apply(first, right.exact(values));
  }

  /** The second operand of "and" and "or" may be undefined when it is not needed. */
  private boolean decides(long first) {
    return operator == (first == 0 ? Operator.AND : Operator.OR);
  }

  @Override
  public Interval hull() {
    return interval(Expression::hull);
  }

  @Override
  public Interval interval(Function<Expression, Interval> operands) {
    return operator.apply(left.interval(operands), right.interval(operands));
  }

  @Override
  public List<Expression> operands() {
    return List.of(left, right);
  }

  @Override
  public Expression renamed(UnaryOperator<Name> change) {
    return new Operation(operator, left.renamed(change), right.renamed(change));
  }
}

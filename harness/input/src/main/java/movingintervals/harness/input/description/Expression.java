package movingintervals.harness.input.description;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A checked expression. It computes exactly, and in integers only: the parser has scaled the
 * decimals. Evaluation may throw {@link Undefined}.
 */
public sealed interface Expression
    permits Expression.Constant,
        Expression.Text,
        Expression.Name,
        Expression.Element,
        Operation,
        WordOperation,
        Aggregate,
        ListCondition {
  Constant ZERO = of(0);
  Constant ONE = of(1);

  /**
   * Throws an ArithmeticException if a long is too small on the way. Then {@link #exact} gives the
   * result.
   */
  long quick(Values values);

  default BigInteger exact(Values values) {
    return BigInteger.valueOf(quick(values));
  }

  /** Only for an expression that the parser has found to be a word. */
  default String word(Values values) {
    throw new IllegalStateException("not a word: " + this);
  }

  /** An interval that holds the value on every input. */
  Interval hull();

  /** An interval that holds the value, given intervals for the operands of its arithmetic. */
  default Interval interval(Function<Expression, Interval> operands) {
    return operands.apply(this);
  }

  default List<Expression> operands() {
    return List.of();
  }

  /** Replaces the names that stand for one value at a time. It does not look into aggregates. */
  default Expression renamed(UnaryOperator<Name> change) {
    return this;
  }

  /** The value, or the nearest long. */
  default long value(Values values) {
    try {
      return quick(values);
    } catch (ArithmeticException overflow) {
      return nearestLong(exact(values));
    }
  }

  default boolean holds(Values values) {
    return value(values) != 0;
  }

  /** This expression and all that it contains. */
  default Stream<Expression> parts() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Expression::parts));
  }

  default Stream<Name> names() {
    return parts().filter(Name.class::isInstance).map(Name.class::cast);
  }

  default List<Variable> variables() {
    return names().map(Name::variable).distinct().toList();
  }

  default boolean mentions(Variable variable) {
    return variables().contains(variable);
  }

  static Constant of(long value) {
    return new Constant(BigInteger.valueOf(value));
  }

  static long nearestLong(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? value.longValue()
        : value.signum() < 0 ? Long.MIN_VALUE : Long.MAX_VALUE;
  }

  /** A number. */
  record Constant(BigInteger number) implements Expression {
    @Override
    public long quick(Values values) {
      return number.longValueExact();
    }

    @Override
    public BigInteger exact(Values values) {
      return number;
    }

    @Override
    public Interval hull() {
      return Interval.of(nearestLong(number));
    }

    @Override
    public Interval interval(Function<Expression, Interval> operands) {
      return hull();
    }
  }

  /** A word in quotes. */
  record Text(String text) implements Expression {
    @Override
    public long quick(Values values) {
      return text.length();
    }

    @Override
    public String word(Values values) {
      return text;
    }

    @Override
    public Interval hull() {
      return Interval.of(text.length());
    }
  }

  /**
   * A variable's latest value, or a list of its values.
   *
   * @param depth for a list, the depth of the block whose current round it covers
   * @param isEarlier whether the list leaves out the latest value
   */
  record Name(Variable variable, int depth, boolean isEarlier) implements Expression {
    private static final int SINGLE = -1;

    Name(Variable variable, int depth) {
      this(variable, depth, false);
    }

    public static Name single(Variable variable) {
      return new Name(variable, SINGLE);
    }

    public boolean isList() {
      return depth != SINGLE;
    }

    public int start(Values values) {
      return values.of(variable).start(depth);
    }

    public int length(Values values) {
      return values.of(variable).size() - start(values) - (isEarlier ? 1 : 0);
    }

    private int at(Values values) {
      return isList() ? start(values) + values.position : values.of(variable).size() - 1;
    }

    @Override
    public long quick(Values values) {
      return values.of(variable).number(at(values));
    }

    @Override
    public String word(Values values) {
      return values.of(variable).word(at(values));
    }

    @Override
    public Interval hull() {
      return variable.hull();
    }

    @Override
    public Expression renamed(UnaryOperator<Name> change) {
      return change.apply(this);
    }
  }

  /** One item of a list, counted from 1. */
  record Element(Name list, Expression position) implements Expression {
    /** The item's place in its column. */
    public int at(Values values) {
      long wanted = position.value(values);
      if (wanted < 1 || wanted > list.length(values)) {
        throw new Undefined("no " + list.variable() + "[" + wanted + "]");
      }
      return list.start(values) + (int) wanted - 1;
    }

    @Override
    public long quick(Values values) {
      return values.of(list.variable()).number(at(values));
    }

    @Override
    public String word(Values values) {
      return values.of(list.variable()).word(at(values));
    }

    @Override
    public Interval hull() {
      return list.hull();
    }

    @Override
    public List<Expression> operands() {
      return List.of(list, position);
    }

    @Override
    public Expression renamed(UnaryOperator<Name> change) {
      return new Element(list, position.renamed(change));
    }
  }
}

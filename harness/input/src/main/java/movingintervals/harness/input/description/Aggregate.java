package movingintervals.harness.input.description;

import java.math.BigInteger;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A term that is computed for each position of some lists, and combined into one value.
 *
 * @param operator PLUS, MIN, MAX, or AND for a condition on every item
 * @param index what "index" means in the term
 * @param inputs the other variables of the term
 */
public record Aggregate(
    Operator operator, Expression term, List<Name> lists, Variable index, List<Variable> inputs)
    implements Expression {
  static Aggregate of(Operator operator, Expression term, List<Name> lists, Variable index) {
    Set<Variable> own = new HashSet<>(Set.of(index));
    term.parts()
        .filter(Aggregate.class::isInstance)
        .forEach(inner -> own.add(((Aggregate) inner).index));
    return new Aggregate(
        operator,
        term,
        lists,
        index,
        Stream.concat(term.names(), lists.stream())
            .map(Name::variable)
            .distinct()
            .filter(one -> !own.contains(one))
            .toList());
  }

  @Override
  public long quick(Values values) {
    return exact(values).longValueExact();
  }

  @Override
  public BigInteger exact(Values values) {
    return values.remembered(
        this,
        () -> {
          int outer = values.position;
          try {
            return compute(values);
          } finally {
            values.position = outer;
          }
        });
  }

  private BigInteger compute(Values values) {
    int length = commonLength(lists, values);
    values.spend(length);
    long result = neutral();
    try {
      for (int i = 0; i < length; i++) {
        result = operator.apply(result, termAt(i, values).quick(values));
        if (operator == Operator.AND && result == 0) {
          return refusal(i, values);
        }
      }
      return BigInteger.valueOf(result);
    } catch (ArithmeticException overflow) {
      BigInteger exact = termAt(0, values).exact(values);
      for (int i = 0; i < length; i++) {
        exact = i == 0 ? exact : operator.apply(exact, termAt(i, values).exact(values));
        if (operator == Operator.AND && exact.signum() == 0) {
          return refusal(i, values);
        }
      }
      return exact;
    }
  }

  /** The result for empty lists. With it, a limit on the least or the greatest item holds. */
  long neutral() {
    return switch (operator) {
      case MIN -> Long.MAX_VALUE;
      case MAX -> Long.MIN_VALUE;
      case AND -> 1;
      default -> 0;
    };
  }

  private Expression termAt(int position, Values values) {
    values.position = position;
    values.of(index).setOnly(position + 1L);
    return term;
  }

  private BigInteger refusal(int position, Values values) {
    Name list = lists.get(lists.size() - 1);
    values.blame =
        list.isEarlier()
            ? new Values.Blame(
                values.of(list.variable()),
                values.of(list.variable()).size() - 1,
                "that it is false for round " + (position + 1) + " and this one")
            : new Values.Blame(
                values.of(list.variable()),
                list.start(values) + position,
                "that item " + (position + 1) + " breaks it");
    return BigInteger.ZERO;
  }

  static int commonLength(List<Name> lists, Values values) {
    int length = lists.get(0).length(values);
    for (Name list : lists) {
      if (list.length(values) != length) {
        throw new Undefined(
            "the lists "
                + lists.get(0).variable()
                + " and "
                + list.variable()
                + " of different lengths");
      }
    }
    return length;
  }

  @Override
  public Interval hull() {
    return operator == Operator.PLUS
        ? term.hull().times(new Interval(0, Integer.MAX_VALUE))
        : term.hull().union(Interval.of(neutral()));
  }

  @Override
  public List<Expression> operands() {
    return Stream.concat(Stream.of(term), lists.stream()).toList();
  }
}

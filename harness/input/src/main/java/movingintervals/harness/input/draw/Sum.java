package movingintervals.harness.input.draw;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Operator;
import movingintervals.harness.input.description.Wording;

/**
 * A limit on a sum over the rows of some levels. The size of the input is limited in the same way.
 */
final class Sum {
  /** What a row of each level adds, apart from its children. */
  final Map<Level, Expression> terms;

  final Optional<Expression> least;
  final Optional<Expression> most;
  final Wording cause;
  private final Map<Level, Expression> ifEven = new HashMap<>();
  private final Map<Level, Expression> ifUneven = new HashMap<>();

  Sum(
      Level owner,
      Map<Level, Expression> terms,
      Optional<Expression> least,
      Optional<Expression> most,
      Wording cause) {
    this.cause = cause;
    this.terms = terms;
    this.least = least;
    this.most = most;
    measure(owner, true, ifEven);
    measure(owner, false, ifUneven);
  }

  /**
   * What one row of the level adds with all its children. It has the names of one row of each inner
   * level.
   *
   * @param isEven whether all inner rows are like that one; otherwise the others are as small as
   *     possible
   */
  Expression usage(Level level, boolean isEven) {
    return (isEven ? ifEven : ifUneven).getOrDefault(level, Expression.ZERO);
  }

  boolean reaches(Level level) {
    return ifEven.containsKey(level);
  }

  private void measure(Level level, boolean isEven, Map<Level, Expression> usages) {
    if (level.subtree().noneMatch(terms::containsKey)) {
      return;
    }
    Expression total = terms.getOrDefault(level, Expression.ZERO);
    for (Level child : level.children) {
      measure(child, isEven, usages);
      Expression row = usages.get(child);
      // No single line of an either is sure to be taken.
      if (row != null && level.taken.isEmpty()) {
        Expression rows =
            isEven || child.extent.isEmpty() || row instanceof Expression.Constant
                ? new Operation(Operator.TIMES, child.count(), row)
                : new Operation(
                    Operator.TIMES,
                    new Operation(Operator.LESS, Expression.ZERO, child.count()),
                    new Operation(
                        Operator.PLUS,
                        row,
                        new Operation(
                            Operator.TIMES,
                            Operation.plus(child.count(), -1),
                            Expression.of(row.hull().least()))));
        total = total.equals(Expression.ZERO) ? rows : new Operation(Operator.PLUS, total, rows);
      }
    }
    usages.put(level, total);
  }

  /**
   * What a row adds before its children are drawn. An either adds nothing itself: its term is only
   * an estimate of its lines.
   */
  Expression ownTerm(Level level) {
    return level.taken.isPresent() ? Expression.ZERO : terms.getOrDefault(level, Expression.ZERO);
  }
}

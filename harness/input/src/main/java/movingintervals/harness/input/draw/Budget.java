package movingintervals.harness.input.draw;

import java.util.ArrayList;
import java.util.List;
import movingintervals.generators.SeededRandom;
import movingintervals.harness.input.description.Expression;
import movingintervals.harness.input.description.Interval;
import movingintervals.harness.input.description.Operation;
import movingintervals.harness.input.description.Values;
import movingintervals.harness.input.shape.Wish;
import org.apache.commons.lang3.mutable.MutableLong;

/**
 * What a part of the input may add to a {@link Sum}.
 *
 * @param total what all rows so far have added; every budget of the same sum shares it
 * @param limits the range in which the total must be after this part
 */
record Budget(Sum sum, MutableLong total, Interval limits) {
  Budget(Sum sum, Interval limits) {
    this(sum, new MutableLong(), limits);
  }

  /** The range for what the part adds. */
  Interval left() {
    return new Interval(
        limits.least() == Long.MIN_VALUE
            ? limits.least()
            : Interval.difference(limits.least(), total.longValue()),
        limits.most() == Long.MAX_VALUE
            ? limits.most()
            : Interval.difference(limits.most(), total.longValue()));
  }

  void add(long amount) {
    total.setValue(Interval.sum(total.longValue(), amount));
  }

  Budget unlimited() {
    return new Budget(sum, total, Interval.ANY);
  }

  boolean isLimited() {
    return !limits.equals(Interval.ANY);
  }

  /**
   * The budget of the next row.
   *
   * @param later how many rows follow that one
   * @param each what any one row can add
   */
  Budget ofARow(long later, Interval each, Wish.Split split, SeededRandom random) {
    if (!isLimited()) {
      return this;
    }
    Interval left = left();
    long least =
        left.least() == Long.MIN_VALUE
            ? left.least()
            : Interval.difference(left.least(), Interval.product(later, each.most()));
    long all =
        left.most() == Long.MAX_VALUE
            ? left.most()
            : Interval.difference(left.most(), Interval.product(later, each.least()));
    long average = Math.floorDiv(left.most(), later + 1);
    long share =
        later == 0 || all == Long.MAX_VALUE
            ? all
            : switch (split) {
              case HUGE_FIRST, ONE -> all;
              case HUGE_LAST -> each.least();
              case UNEVEN ->
                  random.between(
                      Math.min(each.least(), average),
                      Interval.sum(
                          average, Math.max(0, Interval.difference(average, each.least()))));
              case EVEN, MOST -> average;
            };
    share = Math.min(all, Math.max(share, least));
    return new Budget(
        sum,
        total,
        new Interval(
            least == Long.MIN_VALUE ? least : Interval.sum(total.longValue(), least),
            share == Long.MAX_VALUE ? share : Interval.sum(total.longValue(), share)));
  }

  /** The conditions under which a row of this level stays within the budget. */
  List<Expression> conditionsOn(Level level, boolean isEven) {
    Interval left = left();
    Expression usage = sum.usage(level, isEven);
    List<Expression> conditions = new ArrayList<>();
    if (left.most() != Long.MAX_VALUE) {
      conditions.add(Operation.atMost(usage, Expression.of(left.most())));
    }
    if (left.least() != Long.MIN_VALUE) {
      conditions.add(Operation.atMost(Expression.of(left.least()), usage));
    }
    return conditions;
  }

  /** The budget without the least that the later levels need. */
  Budget leaving(List<Level> later, Values values) {
    if (limits.most() == Long.MAX_VALUE) {
      return this;
    }
    long most = limits.most();
    for (Level level : later) {
      if (sum.reaches(level) && level.count().names().noneMatch(Expression.Name::isList)) {
        most =
            Interval.difference(
                most,
                Interval.product(
                    level.count().value(values), sum.usage(level, true).hull().least()));
      }
    }
    return new Budget(sum, total, new Interval(limits.least(), most));
  }
}

package movingintervals.harness.input.draw;

import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Objects;
import java.util.Set;
import movingintervals.harness.input.description.Column;
import movingintervals.harness.input.description.ListCondition;
import movingintervals.harness.input.description.Values;

/** The rows so far, for the conditions under which no two rows may be equal. */
final class RowKeys {
  private static final long MIXER = 0x9E3779B97F4A7C15L;

  private final Values values;
  private final IdentityHashMap<ListCondition, Set<Long>> keys = new IdentityHashMap<>();

  RowKeys(Values values) {
    this.values = values;
  }

  void forget(ListCondition condition) {
    keys.remove(condition);
  }

  /** Whether the row differs from all earlier ones where it has to. If so, it is recorded. */
  boolean isNew(Level level) {
    for (ListCondition condition : level.uniqueIn) {
      if (keys.computeIfAbsent(condition, any -> new HashSet<>()).contains(keyOf(condition))) {
        return false;
      }
      if (condition.kind() == ListCondition.Kind.SIMPLE
          && condition.lists().stream()
                  .map(list -> values.of(list.variable()).last())
                  .distinct()
                  .count()
              < 2) {
        return false;
      }
    }
    for (ListCondition condition : level.uniqueIn) {
      Objects.requireNonNull(keys.get(condition)).add(keyOf(condition));
    }
    return true;
  }

  /** Rows that differ may get the same key. That only costs another try. */
  private long keyOf(ListCondition condition) {
    long[] cells = new long[condition.lists().size()];
    Arrays.setAll(
        cells,
        i -> {
          Column column = values.of(condition.lists().get(i).variable());
          return condition.lists().get(i).variable().isText()
              ? column.word(column.size() - 1).chars().asLongStream().reduce(1, RowKeys::mixed)
              : column.last();
        });
    if (condition.kind() == ListCondition.Kind.SIMPLE) {
      Arrays.sort(cells);
    }
    long key = 0;
    for (long cell : cells) {
      key = mixed(key, cell);
    }
    return key;
  }

  private static long mixed(long key, long more) {
    return Long.rotateLeft((key + more) * MIXER, Integer.SIZE - 1);
  }
}

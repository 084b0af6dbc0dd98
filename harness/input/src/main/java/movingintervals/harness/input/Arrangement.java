package movingintervals.harness.input;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/**
 * Arranges the numbers of a list in orders and patterns that validators require or that break
 * solutions, such as sorted values, distinct values and trees.
 */
record Arrangement(Choices choices, String list) {
  private static final int TRIES_FOR_A_NEW_VALUE = 8;
  private static final int MOST_FAILED_REDRAWS = 200;

  /** One column of the list. */
  @SuppressWarnings("ArrayRecordComponent") // never compared
  record Values(
      String name, long[] values, Numbers.Range range, LongSupplier more, boolean isIndex) {}

  void arrange(List<Values> columns) {
    List<Values> ends = columns.stream().filter(Values::isIndex).limit(2).toList();
    int graph = ends.size() == 2 ? choices.pick("graph " + list, 2, 1, 3) : 0;
    if (graph > 0) {
      connect(ends.get(0), ends.get(1), graph == 2);
    }
    for (Values column : columns) {
      if (graph == 0 || !ends.contains(column)) {
        order(column);
      }
    }
    for (int i = 0; i < columns.size(); i++) {
      for (int j = i + 1; j < Math.min(columns.size(), i + 3); j++) {
        relate(columns.get(i), columns.get(j));
      }
    }
    if (columns.size() > 1) {
      orderRows(columns);
    }
  }

  private void order(Values column) {
    long[] values = column.values();
    int way =
        choices.pick(
            "order " + column.name(),
            6,
            2,
            1.5,
            1,
            0.5,
            column.isIndex() ? 1.5 : 0,
            column.isIndex() ? 1.5 : 0);
    if (way == 1 || way == 2) {
      separate(values, column);
    }
    if (way >= 2 && way <= 4) {
      Arrays.sort(values);
    }
    if (way == 4) {
      ArrayUtils.reverse(values);
    }
    for (int i = 0; way >= 5 && i < values.length; i++) {
      // Way 5 makes the parents in a tree, and way 6 makes a permutation.
      int earlier = choices.random.nextInt(i + 1);
      values[i] = way == 5 ? column.range().least() + earlier : values[earlier];
      values[earlier] = way == 5 ? values[earlier] : column.range().least() + i;
    }
  }

  /** Makes the values distinct, as far as their range allows. */
  private void separate(long[] values, Values column) {
    Set<Long> used = new HashSet<>();
    long spare = column.range().clamp(0);
    int failures = 0;
    for (int i = 0; i < values.length; i++) {
      for (int tries = 0;
          used.contains(values[i])
              && tries < TRIES_FOR_A_NEW_VALUE
              && failures < MOST_FAILED_REDRAWS;
          tries++) {
        values[i] = column.more().getAsLong();
      }
      failures += used.contains(values[i]) ? 1 : 0;
      while (used.contains(values[i]) && spare <= column.range().most()) {
        values[i] = spare++;
      }
      used.add(values[i]);
    }
  }

  /**
   * Picks one relation between two columns, and applies it to each row: none, at most, less, at
   * least, or different.
   */
  private void relate(Values first, Values second) {
    int way = choices.pick("pair " + first.name() + " " + second.name(), 6, 1, 1, 0.5, 0.5);
    for (int i = 0; way > 0 && i < first.values().length; i++) {
      long a = first.values()[i];
      long b = second.values()[i];
      if (a == b && (way == 2 || way == 4)) {
        b += b < second.range().most() ? 1 : -1;
      }
      boolean swaps = way == 3 ? a < b : way != 4 && a > b;
      first.values()[i] = swaps ? b : a;
      second.values()[i] = swaps ? a : b;
    }
  }

  /**
   * Picks one way to arrange the rows: unchanged, sorted, distinct, or with all values in ascending
   * order, as in disjoint intervals.
   */
  private void orderRows(List<Values> columns) {
    int size = columns.get(0).values().length;
    int way = choices.pick("rows " + list, 6, 1, 2, 0.7, 0.7);
    long[][] rows =
        IntStream.range(0, way == 0 ? 0 : size)
            .mapToObj(i -> columns.stream().mapToLong(column -> column.values()[i]).toArray())
            .toArray(long[][]::new);
    if (way == 1) {
      Arrays.sort(rows, Arrays::compare);
    } else if (way == 2) {
      Set<List<Long>> used = new HashSet<>();
      for (long[] row : rows) {
        for (int tries = 0;
            !used.add(List.of(row[0], row[1])) && tries < TRIES_FOR_A_NEW_VALUE;
            tries++) {
          row[tries % 2] = columns.get(tries % 2).more().getAsLong();
        }
      }
    } else if (way > 2) {
      long[] all = Stream.of(rows).flatMapToLong(row -> LongStream.of(row[0], row[1])).toArray();
      if (way == 4) {
        separate(all, columns.get(1));
      }
      Arrays.sort(all);
      IntStream.range(0, all.length).forEach(i -> rows[i / 2][i % 2] = all[i]);
    }
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.size(); j++) {
        columns.get(j).values()[i] = rows[i][j];
      }
    }
  }

  /**
   * Makes edges without loops or duplicates. If {@code spans} is set, the first ones form a tree.
   */
  private void connect(Values from, Values to, boolean spans) {
    long first = Math.min(from.range().least(), to.range().least());
    int vertices = (int) Math.max(1, Math.max(from.range().most(), to.range().most()) - first + 1);
    int[] labels = IntStream.range(0, vertices).toArray();
    for (int i = choices.flip("relabel " + list, 0.6) ? 0 : vertices; i < vertices; i++) {
      ArrayUtils.swap(labels, i, choices.random.nextInt(i + 1));
    }
    // The tree is a path, a star, or something in between.
    int reach = choices.any(List.of(1, 2, vertices, vertices, 0));
    boolean turns = choices.flip("turn " + list, 0.5);
    Set<Long> used = new HashSet<>();
    for (int i = 0; i < from.values().length; i++) {
      int b = i + 1;
      int a = reach == 0 ? 0 : (int) choices.between(Math.max(0, b - reach), i);
      boolean isSet = spans && b < vertices && used.add((long) a * vertices + b);
      for (int tries = 0; !isSet && tries < 4 * TRIES_FOR_A_NEW_VALUE; tries++) {
        b = (int) choices.between(Math.min(1, vertices - 1), vertices - 1L);
        a = (int) choices.between(0, b - 1L);
        isSet = used.add((long) a * vertices + b);
      }
      boolean turned = turns && choices.oneIn(2);
      from.values()[i] = first + labels[turned ? b : a];
      to.values()[i] = first + labels[turned ? a : b];
    }
  }
}

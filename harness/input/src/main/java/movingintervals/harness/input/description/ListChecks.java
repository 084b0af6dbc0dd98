package movingintervals.harness.input.description;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The algorithms behind {@link ListCondition}. Each returns the first breach, if there is one. */
final class ListChecks {
  /** The item counts from 0, and is -1 if no single item is to blame. */
  record Breach(int item, String cause) {}

  private ListChecks() {}

  static Optional<Breach> distinct(List<long[]> columns) {
    long[] keys = columns.stream().reduce(ListChecks::joined).orElseThrow();
    long[] sorted = keys.clone();
    Arrays.sort(sorted);
    if (IntStream.range(1, sorted.length).allMatch(i -> sorted[i - 1] != sorted[i])) {
      return Optional.empty();
    }
    Map<Long, Integer> seen = new HashMap<>();
    for (int i = 0; ; i++) {
      Integer earlier = seen.put(keys[i], i);
      if (earlier != null) {
        return breach(i, "repeats item " + (earlier + 1));
      }
    }
  }

  /** One number for each pair, equal only for equal pairs. */
  private static long[] joined(long[] first, long[] second) {
    long[] high = narrowed(first);
    long[] low = narrowed(second);
    Arrays.setAll(high, i -> high[i] << Integer.SIZE | low[i]);
    return high;
  }

  /** Numbers from 0 to 2^32 - 1 that are equal where the given ones are. */
  private static long[] narrowed(long[] values) {
    LongSummaryStatistics ends = LongStream.of(values).summaryStatistics();
    if (Interval.difference(ends.getMax(), ends.getMin()) >> Integer.SIZE == 0) {
      return LongStream.of(values).map(value -> value - ends.getMin()).toArray();
    }
    long[] sorted = LongStream.of(values).sorted().toArray();
    return LongStream.of(values).map(value -> Arrays.binarySearch(sorted, value)).toArray();
  }

  static Optional<Breach> sorted(long[] values, boolean strictly) {
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[i - 1] || (strictly && values[i] == values[i - 1])) {
        return breach(
            i, (values[i] == values[i - 1] ? "equals" : "is less than") + " the one before it");
      }
    }
    return Optional.empty();
  }

  static Optional<Breach> permutation(long[] values, int first) {
    BitSet seen = new BitSet();
    for (int i = 0; i < values.length; i++) {
      if (values[i] < first || values[i] - first >= values.length) {
        return breach(i, "is not from " + first + " to " + (values.length - 1 + first));
      }
      if (seen.get((int) values[i])) {
        return distinct(List.of(values));
      }
      seen.set((int) values[i]);
    }
    return Optional.empty();
  }

  static Optional<Breach> simple(long[] from, long[] to) {
    long[] low = new long[from.length];
    long[] high = new long[from.length];
    for (int i = 0; i < from.length; i++) {
      if (from[i] == to[i]) {
        return breach(i, "is a loop");
      }
      low[i] = Math.min(from[i], to[i]);
      high[i] = Math.max(from[i], to[i]);
    }
    return distinct(List.of(low, high));
  }

  static Optional<Breach> graph(
      ListCondition.Kind kind, long vertices, int first, long[] from, long[] to) {
    for (int i = 0; i < from.length; i++) {
      if (Math.min(from[i], to[i]) < first || Math.max(from[i], to[i]) - first >= vertices) {
        return breach(i, "has an end that is not one of the " + vertices + " vertices");
      }
    }
    if (kind == ListCondition.Kind.ACYCLIC) {
      return acyclic(from, to, vertices);
    }
    boolean isTree = kind == ListCondition.Kind.TREE;
    if (vertices > from.length + 1L || (isTree && vertices != from.length + 1L)) {
      return Optional.of(new Breach(-1, from.length + " edges for " + vertices + " vertices"));
    }
    int[] parent = IntStream.rangeClosed(0, from.length + 1).toArray();
    long components = vertices;
    for (int i = 0; i < from.length; i++) {
      int a = root(parent, (int) from[i]);
      int b = root(parent, (int) to[i]);
      if (a == b && isTree) {
        return breach(i, "closes a cycle");
      }
      components -= a == b ? 0 : 1;
      parent[Math.max(a, b)] = Math.min(a, b);
    }
    return components > 1
        ? Optional.of(new Breach(-1, components + " components"))
        : Optional.empty();
  }

  private static int root(int[] parent, int vertex) {
    int at = vertex;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  /** Removes vertices that no edge enters, until none is left. */
  private static Optional<Breach> acyclic(long[] from, long[] to, long vertices) {
    boolean isSparse = vertices > 4L * from.length;
    long[] used =
        isSparse
            ? LongStream.concat(LongStream.of(from), LongStream.of(to)).sorted().toArray()
            : new long[(int) Math.max(0, vertices + 1)];
    LongToIntFunction place = vertex -> isSparse ? Arrays.binarySearch(used, vertex) : (int) vertex;
    int[] targets = LongStream.of(to).mapToInt(place).toArray();
    int[] entering = new int[used.length];
    int[] firstEdge = new int[used.length];
    int[] nextEdge = new int[from.length];
    Arrays.fill(firstEdge, -1);
    for (int i = 0; i < from.length; i++) {
      int source = place.applyAsInt(from[i]);
      nextEdge[i] = firstEdge[source];
      firstEdge[source] = i;
      entering[targets[i]]++;
    }
    int[] free = new int[used.length];
    int count = 0;
    for (int vertex = 0; vertex < used.length; vertex++) {
      if (entering[vertex] == 0) {
        free[count++] = vertex;
      }
    }
    for (int done = 0; done < count; done++) {
      for (int edge = firstEdge[free[done]]; edge >= 0; edge = nextEdge[edge]) {
        if (--entering[targets[edge]] == 0) {
          free[count++] = targets[edge];
        }
      }
    }
    return count == used.length
        ? Optional.empty()
        : Optional.of(new Breach(-1, "a directed cycle"));
  }

  /** The polygon must turn left at each point, and go round only once. */
  static Optional<Breach> convex(long[] x, long[] y) {
    int count = x.length;
    int lowest = 0;
    for (int i = 0; i < count && count >= 3; i++) {
      int before = (i + count - 1) % count;
      int after = (i + 1) % count;
      BigInteger turn =
          distance(x, before, i)
              .multiply(distance(y, i, after))
              .subtract(distance(y, before, i).multiply(distance(x, i, after)));
      if (turn.signum() <= 0) {
        return breach(
            i, turn.signum() == 0 ? "is on a line with its neighbours" : "is a clockwise turn");
      }
      lowest += y[before] >= y[i] && y[after] > y[i] ? 1 : 0;
    }
    return lowest == 1
        ? Optional.empty()
        : Optional.of(
            new Breach(-1, count < 3 ? "fewer than 3 points" : "a polygon that crosses itself"));
  }

  private static BigInteger distance(long[] values, int from, int to) {
    return BigInteger.valueOf(values[to]).subtract(BigInteger.valueOf(values[from]));
  }

  private static Optional<Breach> breach(int item, String cause) {
    return Optional.of(new Breach(item, "that item " + (item + 1) + " " + cause));
  }
}

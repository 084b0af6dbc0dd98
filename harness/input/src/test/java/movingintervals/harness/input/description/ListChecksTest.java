package movingintervals.harness.input.description;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Compares each algorithm with its definition, on all kinds of small lists. */
class ListChecksTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @Test
  void graphs() {
    int trees = 0;
    for (int round = 0; round < 5000; round++) {
      int n = random.nextInt(1, 6);
      int m = random.nextInt(0, 6);
      long[] from = random.longs(m, 1, n + 1).toArray();
      long[] to = random.longs(m, 1, n + 1).toArray();
      boolean[][] directed = closure(n, from, to, false);
      boolean[][] undirected = closure(n, from, to, true);
      boolean isConnected = IntStream.rangeClosed(2, n).allMatch(vertex -> undirected[1][vertex]);
      boolean isAcyclic = IntStream.rangeClosed(1, n).noneMatch(vertex -> directed[vertex][vertex]);
      assertThat(ListChecks.graph(ListCondition.Kind.CONNECTED, n, 1, from, to).isEmpty())
          .isEqualTo(isConnected);
      assertThat(ListChecks.graph(ListCondition.Kind.TREE, n, 1, from, to).isEmpty())
          .isEqualTo(isConnected && m == n - 1);
      assertThat(
              ListChecks.graph(ListCondition.Kind.ACYCLIC, round % 2 == 0 ? n : 1000, 1, from, to)
                  .isEmpty())
          .isEqualTo(isAcyclic);
      assertThat(ListChecks.simple(from, to).isEmpty())
          .isEqualTo(
              IntStream.range(0, m)
                      .filter(i -> from[i] != to[i])
                      .mapToObj(i -> Set.of(from[i], to[i]))
                      .distinct()
                      .count()
                  == m);
      long[] wide = LongStream.of(from).map(value -> value << 61).toArray();
      assertThat(ListChecks.distinct(List.of(wide, to, from)).isEmpty())
          .isEqualTo(
              IntStream.range(0, m).mapToObj(i -> List.of(from[i], to[i])).distinct().count() == m);
      assertThat(ListChecks.permutation(from, 1).isEmpty())
          .isEqualTo(
              LongStream.rangeClosed(1, m).allMatch(value -> ArrayUtils.contains(from, value)));
      trees += isConnected && m == n - 1 && m > 1 ? 1 : 0;
    }
    assertThat(trees).isGreaterThan(20);
  }

  private static boolean[][] closure(int n, long[] from, long[] to, boolean bothWays) {
    boolean[][] reaches = new boolean[n + 1][n + 1];
    for (int i = 0; i < from.length; i++) {
      reaches[(int) from[i]][(int) to[i]] = true;
      reaches[(int) to[i]][(int) from[i]] |= bothWays;
    }
    for (int via = 1; via <= n; via++) {
      for (int a = 1; a <= n; a++) {
        for (int b = 1; b <= n; b++) {
          reaches[a][b] |= reaches[a][via] && reaches[via][b];
        }
      }
    }
    return reaches;
  }

  @Test
  void aPolygonIsConvexIfAllOtherPointsAreLeftOfEachSide() {
    int convex = 0;
    for (int round = 0; round < 50_000; round++) {
      int n = random.nextInt(1, 7);
      long[] x = random.longs(n, 0, 5).toArray();
      long[] y = random.longs(n, 0, 5).toArray();
      boolean expected =
          n >= 3
              && IntStream.range(0, n)
                  .allMatch(
                      i ->
                          IntStream.range(2, n)
                              .map(step -> (i + step) % n)
                              .allMatch(
                                  k ->
                                      (x[(i + 1) % n] - x[i]) * (y[k] - y[i])
                                          > (y[(i + 1) % n] - y[i]) * (x[k] - x[i])));
      assertThat(ListChecks.convex(x, y).isEmpty()).isEqualTo(expected);
      convex += expected && n > 3 ? 1 : 0;
    }
    assertThat(convex).isGreaterThan(100);
    assertThat(ListChecks.convex(new long[] {0, 5, -2, 6, -1}, new long[] {0, 7, 4, 3, 8}))
        .isPresent();
  }

  @Test
  void primes() {
    LongStream.concat(
            LongStream.range(-2, 20_000),
            random.longs(3000, 1, Long.MAX_VALUE).map(value -> value >> random.nextInt(40) | 1))
        .forEach(
            value ->
                assertThat(Primes.contains(value))
                    .as("%d", value)
                    .isEqualTo(value > 1 && BigInteger.valueOf(value).isProbablePrime(60)));
  }

  @ParameterizedTest
  @EnumSource(Operator.class)
  void anIntervalHoldsEveryResult(Operator operator) {
    long[] ends = {
      Long.MIN_VALUE,
      Long.MIN_VALUE + 2,
      -4_000_000_000L,
      -7,
      -2,
      -1,
      0,
      1,
      2,
      3,
      64,
      4_000_000_000L,
      Long.MAX_VALUE - 1,
      Long.MAX_VALUE
    };
    boolean isLogic = operator == Operator.AND || operator == Operator.OR;
    for (int round = 0; round < 20_000; round++) {
      long[] a =
          random
              .ints(3, isLogic ? 6 : 0, isLogic ? 8 : ends.length)
              .mapToLong(i -> ends[i])
              .sorted()
              .toArray();
      long[] b =
          random
              .ints(3, isLogic ? 6 : 0, isLogic ? 8 : ends.length)
              .mapToLong(i -> ends[i])
              .sorted()
              .toArray();
      BigInteger exact;
      try {
        exact = operator.apply(BigInteger.valueOf(a[1]), BigInteger.valueOf(b[1]));
      } catch (Undefined undefined) {
        continue;
      }
      assertThat(
              operator
                  .apply(new Interval(a[0], a[2]), new Interval(b[0], b[2]))
                  .contains(Expression.nearestLong(exact)))
          .as(Arrays.toString(a) + Arrays.toString(b))
          .isTrue();
      assertThat(
              new Operation(operator, Expression.of(a[1]), Expression.of(b[1]))
                  .value(new Values(0, "")))
          .isEqualTo(Expression.nearestLong(exact));
    }
  }
}

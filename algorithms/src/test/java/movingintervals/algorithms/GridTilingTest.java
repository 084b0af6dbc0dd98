package movingintervals.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class GridTilingTest {
  @Test
  void theIntervalsCanBeTiledExactlyIfTheGridCan() {
    Random random = new Random(14);
    int yes = 0;
    int rounds = 300;
    for (int round = 0; round < rounds; round++) {
      int side = round % 10 == 0 ? 3 : round % 10 == 1 ? 1 : 2;
      int values = side == 3 ? 2 : 2 + random.nextInt(2);
      int[][] pairs =
          IntStream.range(0, (2 + random.nextInt(4)) * side * side)
              .mapToObj(
                  i ->
                      new int[] {
                        i / side % side, i % side, random.nextInt(values), random.nextInt(values)
                      })
              .toArray(int[][]::new);
      Reduction reduction = Reduction.ofGridTiling(side, pairs);
      Intervals all = reduction.intervals();
      int staying = all.size() - reduction.moves();
      assertThat(staying).isEqualTo(4 * side * side + 1);
      assertThat(IntStream.range(0, all.size()).mapToLong(all::length).distinct().count())
          .isEqualTo(staying);
      Optional<long[]> witness = witness(side, values, pairs);
      assertThat(new Tiler(all).keeps(staying))
          .as(Arrays.deepToString(pairs))
          .isEqualTo(witness.isPresent());
      assertThat(new Tiler(all).keeps(staying + 1)).isFalse();
      if (witness.isPresent()) {
        ReductionTest.assertTiles(reduction, witness.get());
        yes++;
      }
    }
    assertThat(yes).isBetween(rounds / 5, rounds * 4 / 5);
  }

  @Test
  void refusesWhatIsMalformedOrTooLarge() {
    assertThatThrownBy(() -> Reduction.ofGridTiling(1, new int[][] {{0, 1, 0, 0}}))
        .hasMessageContaining("is not a row and a column");
    assertThatThrownBy(() -> Reduction.ofGridTiling(2, new int[4][4]))
        .hasMessageContaining("row 0 and column 1 has no pair");
    assertThatThrownBy(() -> Reduction.ofGridTiling(1, new int[][] {{0, 0, 1000, 0}}))
        .hasMessageContaining("would reach beyond");
    assertThatThrownBy(() -> Reduction.ofGridTiling(1, new int[1][4]).arrangement(1, 0))
        .hasMessageContaining("has no pair 1 0");
  }

  private static Optional<long[]> witness(int side, int values, int[][] pairs) {
    return IntStream.range(0, (int) Math.pow(values, 2 * side))
        .mapToObj(
            code ->
                IntStream.range(0, 2 * side)
                    .mapToLong(digit -> code / (int) Math.pow(values, digit) % values)
                    .toArray())
        .filter(
            chosen ->
                Stream.of(pairs)
                        .filter(
                            pair -> pair[2] == chosen[pair[0]] && pair[3] == chosen[side + pair[1]])
                        .map(pair -> pair[0] * side + pair[1])
                        .distinct()
                        .count()
                    == side * side)
        .findAny();
  }

  /** Tries all orders of the lengths from the left, and knows nothing of the construction. */
  private static final class Tiler {
    private final List<Interval> byEnd;
    private final Map<Long, Integer> stock = new TreeMap<>();
    private final Set<List<Object>> hopeless = new HashSet<>();

    Tiler(Intervals all) {
      byEnd =
          IntStream.range(0, all.size())
              .mapToObj(i -> new Interval(all.start(i), all.end(i)))
              .sorted(Comparator.comparingLong(Interval::end))
              .toList();
      byEnd.forEach(one -> stock.merge(one.length(), 1, Integer::sum));
    }

    boolean keeps(int wanted) {
      return keeps(0, wanted);
    }

    private boolean keeps(long end, int wanted) {
      if (wanted == 0
          || mostDisjointFrom(end) < wanted
          || !hopeless.add(List.of(List.copyOf(stock.values()), wanted))) {
        return wanted == 0;
      }
      for (Map.Entry<Long, Integer> kind : stock.entrySet()) {
        if (kind.getValue() > 0) {
          Interval laid = new Interval(end, end + kind.getKey());
          kind.setValue(kind.getValue() - 1);
          boolean works = keeps(laid.end(), wanted - (byEnd.contains(laid) ? 1 : 0));
          kind.setValue(kind.getValue() + 1);
          if (works) {
            return true;
          }
        }
      }
      return false;
    }

    private int mostDisjointFrom(long start) {
      int count = 0;
      long reached = start;
      for (Interval one : byEnd) {
        if (one.start() >= reached) {
          count++;
          reached = one.end();
        }
      }
      return count;
    }
  }
}

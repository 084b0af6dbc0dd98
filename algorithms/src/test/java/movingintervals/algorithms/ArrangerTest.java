package movingintervals.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.time.Duration;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class ArrangerTest {
  private static final long MAX = Interval.MAX_COORDINATE;
  private static final Duration AGES = Duration.ofDays(1);
  private static final Intervals MIXED = Intervals.of(new long[] {0, 0, 0}, new long[] {1, 2, 3});

  @Test
  void theExampleOfTheManual() {
    Arrangement best =
        Arranger.of(Goal.COVER, new Interval(0, 30))
            .arrange(Intervals.ofLength(10, 0, 3, 40))
            .orElseThrow();
    assertThat(best.moved()).isEqualTo(2);
    assertThat(best.positions()).containsExactly(0, 10, 20);
  }

  @Test
  void saysWhyThereIsNoArrangement() {
    assertThat(Arranger.of(Goal.PACK, new Interval(0, 5)).arrange(MIXED))
        .isEqualTo(new Result.Impossible("the intervals together are longer than the target"));
    assertThatIllegalStateException()
        .isThrownBy(() -> Arranger.of(Goal.TILE, new Interval(0, 7)).arrange(MIXED).orElseThrow())
        .withMessageContaining("shorter than the target");
    for (Intervals piled : new Intervals[] {MIXED, Intervals.ofLength(2, 0, 0, 0)}) {
      assertThat(Arranger.join().withMaxMoves(1).arrange(piled))
          .isEqualTo(new Result.Impossible("it takes more than 1 move"));
      assertThat(Arranger.join().withMaxMoves(2).arrange(piled).orElseThrow().moved()).isEqualTo(2);
    }
  }

  @Test
  void noIntervalsPackButDoNotCover() {
    Intervals none = Intervals.ofLength(1);
    assertThat(Arranger.of(Goal.PACK, new Interval(0, 1)).arrange(none).orElseThrow().positions())
        .isEmpty();
    assertThat(Arranger.of(Goal.COVER, new Interval(0, 1)).arrange(none))
        .isInstanceOf(Result.Impossible.class);
  }

  @Test
  void totalsBeyondALongDoNotWrapRound() {
    Interval all = new Interval(-MAX, MAX);
    long[] starts = LongStream.range(0, 9).map(i -> -MAX + 1).toArray();
    for (Intervals huge :
        new Intervals[] {
          Intervals.ofLength(2 * MAX - 1, starts),
          Intervals.of(starts, LongStream.range(0, 9).map(i -> MAX - i).toArray())
        }) {
      new Puzzle(Goal.COVER, all, huge).assertEveryMethodFinds(1);
      new Puzzle(Goal.PACK, all, huge).assertEveryMethodFinds(-1);
      assertThatIllegalArgumentException()
          .isThrownBy(() -> Arranger.join().arrange(huge))
          .withMessageContaining("would be longer");
    }
    assertThat(
            Arranger.join()
                .isReachedBy(
                    Intervals.ofLength(2, 0, 0), new long[] {Long.MAX_VALUE - 1, Long.MIN_VALUE}))
        .isFalse();
  }

  @Test
  void badArguments() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Interval(3, 3))
        .withMessageContaining("does not end after");
    assertThatIllegalArgumentException().isThrownBy(() -> Intervals.ofLength(Long.MAX_VALUE, 5));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Intervals.ofLength(1, MAX))
        .withMessageContaining("further from zero");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arranger.join().withMethod(Method.WINDOW).arrange(MIXED))
        .withMessage("the method 'window' does not solve join for mixed lengths");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Arranger.join().withMethod(Method.TABLE).arrange(MIXED))
        .withMessage("the method 'table' does not solve join");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BruteForce.cover(new long[17], 1, 1))
        .withMessageContaining("at most 16");
  }

  @Test
  void aRefusalGivesATrueBound() {
    Random random = new Random(5);
    int refused = 0;
    for (int round = 0; round < 600; round++) {
      Puzzle puzzle = Puzzle.random(random, Goal.values()[round % 6], 9, 5, 9);
      if (puzzle.arranger().withBudget(AGES, 20_000).arrange(puzzle.intervals())
          instanceof Result.Refused refusal) {
        assertThat(refusal.atLeast()).isBetween(1, puzzle.solve(Method.FASTEST));
        assertThat(refusal.reason()).contains("moves of 9 intervals", "the budget is");
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(30);
  }

  @Test
  void everySlowMethodKeepsToBothBudgets() {
    Intervals scattered =
        Intervals.ofLength(1000, new Random(1).longs(20_000, 0, 18_000_000).toArray());
    for (Method method : new Method[] {Method.TABLE, Method.LAYERS, Method.MIXED}) {
      Arranger slow = Arranger.of(Goal.COVER, new Interval(0, 18_000_000)).withMethod(method);
      assertThat(slow.withBudget(Duration.ofNanos(1), 1L << 40).arrange(scattered).toString())
          .contains("Refused", "the budget is 0.0 s");
      assertThat(slow.withBudget(AGES, 1 << 20).arrange(scattered).toString())
          .contains("Refused", "the budget is 1 MiB");
    }
  }

  @Test
  void aPileOfManyLengthsCoversWithoutASearch() {
    Intervals pile = Intervals.of(new long[30], LongStream.range(10, 40).toArray());
    assertThat(
            Arranger.of(Goal.COVER, new Interval(0, 400))
                .withBudget(AGES, 1)
                .arrange(pile)
                .orElseThrow()
                .moved())
        .isEqualTo(11);
  }

  @Test
  void aGapForThousandsOfLengthsIsRefused() {
    int n = 4_000;
    long gap = n * (n + 1L) / 2;
    Intervals all =
        Intervals.of(
            LongStream.rangeClosed(0, n).map(i -> i == 0 ? gap : -i).toArray(),
            LongStream.rangeClosed(0, n).map(i -> i == 0 ? gap + 1 : 0).toArray());
    assertThat(
            Arranger.of(Goal.TILE, new Interval(0, gap + 1))
                .withBudget(AGES, 1L << 30)
                .arrange(all)
                .toString())
        .contains("Refused", "lengths into one gap", "atLeast=4000");
  }

  @Test
  void aRoomyTimelineNeedsNoSearch() {
    Random random = new Random(2);
    long[] starts = random.longs(5_000, 0, 9_000_000).toArray();
    Intervals bookings =
        Intervals.of(
            starts, LongStream.of(starts).map(x -> x + 1 + random.nextInt(1000)).toArray());
    assertThat(new Puzzle(Goal.PACK, new Interval(0, 9_000_000), bookings).solve(Method.FASTEST))
        .isGreaterThan(500);
  }
}

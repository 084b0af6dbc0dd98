package movingintervals.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.LongUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every method against the definitions, and against the others where those cannot follow. */
class AgreementTest {
  private final Random random = new Random(20240607);

  @ParameterizedTest
  @EnumSource
  void theTestOfAGoalMatchesItsPoints(Goal goal) {
    int reached = 0;
    for (int round = 0; round < 20_000; round++) {
      Puzzle puzzle = Puzzle.random(random, goal, 1 + round % 4, 2, 3);
      long[] positions = puzzle.intervals().starts;
      boolean holds =
          Exhaustive.holdsPointwise(goal, puzzle.target(), puzzle.intervals(), positions);
      assertEquals(
          holds, puzzle.arranger().isReachedBy(puzzle.intervals(), positions), puzzle::toString);
      reached += holds ? 1 : 0;
    }
    assertThat(reached).isBetween(1_000, 19_000);
  }

  @ParameterizedTest
  @EnumSource
  void tinyCasesAgainstEveryPlacement(Goal goal) {
    for (int round = 0; round < 300; round++) {
      Puzzle puzzle = Puzzle.random(random, goal, 1 + round % 3, 1 + round % 2, 2);
      int fewest = Exhaustive.byPositions(puzzle.arranger(), puzzle.intervals(), 20);
      assertEquals(
          fewest, Exhaustive.byOrders(goal, puzzle.target(), puzzle.intervals()), puzzle::toString);
      puzzle.assertEveryMethodFinds(fewest);
    }
  }

  @ParameterizedTest
  @EnumSource
  void smallCasesAgainstEveryOrder(Goal goal) {
    int[] seen = new int[8];
    for (int round = 0; round < 6_000; round++) {
      int kinds = random.nextInt(3) == 0 ? 1 : 2 + random.nextInt(5);
      Puzzle puzzle =
          Puzzle.random(random, goal, 1 + random.nextInt(6), kinds, random.nextBoolean() ? 4 : 12);
      int fewest = Exhaustive.byOrders(goal, puzzle.target(), puzzle.intervals());
      puzzle.assertEveryMethodFinds(fewest);
      seen[fewest + 1]++;
    }
    assertThat(Arrays.copyOfRange(seen, 1, 6)).as("cases with 0 to 4 moves").doesNotContain(0);
  }

  @ParameterizedTest
  @EnumSource(names = {"PACK", "COVER", "TILE"})
  void mixedLengthsOnMoreIntervals(Goal goal) {
    for (int round = 0; round < (goal == Goal.TILE ? 1_000 : 200); round++) {
      Puzzle puzzle = Puzzle.random(random, goal, goal == Goal.TILE ? 12 : 8, 2 + round % 4, 9);
      if (goal != Goal.TILE) {
        puzzle.assertEveryMethodFinds(
            Exhaustive.byOrders(goal, puzzle.target(), puzzle.intervals()));
      } else if (puzzle.target().length() == puzzle.intervals().totalLength()) {
        puzzle.assertEveryMethodFinds(
            BruteForce.tile(Exhaustive.shifted(puzzle.intervals(), -puzzle.target().start()))
                .moved());
      }
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"PACK", "COVER", "J_PACK"})
  void oneLengthAgainstTheJurysBruteForce(Goal goal) {
    for (int round = 0; round < 5_000; round++) {
      Puzzle puzzle =
          Puzzle.random(random, goal, 1 + round % 11, 1, round % 2 == 0 ? 5 : 1_000_000_000);
      if (puzzle.solve(Method.FASTEST) >= 0) {
        long[] starts = Exhaustive.shifted(puzzle.intervals(), -puzzle.target().start()).starts;
        long length = puzzle.intervals().length(0);
        long target = puzzle.target().length();
        puzzle.assertEveryMethodFinds(
            switch (goal) {
              case PACK -> BruteForce.pack(starts, length, target);
              case COVER -> BruteForce.cover(starts, length, target);
              default -> BruteForce.jPack(starts, length, target);
            });
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void oneLengthAgainstTheSweepOnDozens(Goal goal) {
    for (int round = 0; round < 300; round++) {
      Puzzle puzzle = Puzzle.random(random, goal, 10 + round % 40, 1, 2 + round % 9);
      puzzle.assertEveryMethodFinds(puzzle.solve(Method.MIXED));
    }
  }

  /** The evidence for the penalty search on Pack, and for the bitset with all its levels. */
  @ParameterizedTest
  @EnumSource(names = {"PACK", "COVER"})
  void thePenaltySearchAgainstTheTable(Goal goal) {
    for (int round = 0; round < 20_000; round++) {
      int n = round < 5 ? 4090 + 2 * round : 1 + random.nextInt(round % 10 == 0 ? 300 : 40);
      Puzzle puzzle =
          Puzzle.random(random, goal, n, 1, 1 + random.nextInt(round % 2 == 0 ? 6 : 1000));
      int fewest = puzzle.solve(Method.TABLE);
      assertEquals(fewest, puzzle.solve(Method.PENALTY), puzzle::toString);
      assertEquals(fewest, puzzle.solve(Method.FASTEST), puzzle::toString);
    }
  }

  @Test
  void everyCaseOfTwoIntervals() {
    List<Interval> all = new ArrayList<>();
    for (long start = -3; start <= 4; start++) {
      for (long length = 1; length <= 3; length++) {
        all.add(new Interval(start, start + length));
      }
    }
    for (Interval one : all) {
      for (Interval other : all) {
        Intervals pair =
            Intervals.of(
                new long[] {one.start(), other.start()}, new long[] {one.end(), other.end()});
        for (Goal goal : Goal.values()) {
          for (long width = 1; width <= 6; width++) {
            Puzzle puzzle = new Puzzle(goal, new Interval(0, width), pair);
            puzzle.assertEveryMethodFinds(Exhaustive.byPositions(puzzle.arranger(), pair, 7));
          }
        }
      }
    }
  }

  /** Stretching and shifting the line changes no answer, out to the largest coordinates. */
  @ParameterizedTest
  @EnumSource
  void hugeCoordinates(Goal goal) {
    for (int round = 0; round < 2_000; round++) {
      Puzzle small = Puzzle.random(random, goal, 1 + round % 6, 1 + round % 3, 5);
      Intervals given = small.intervals();
      long least =
          Math.min(small.target().start(), Arrays.stream(given.starts).min().orElseThrow());
      long span = Math.max(given.totalLength(), small.target().end() - least);
      for (int i = 0; i < given.size(); i++) {
        span = Math.max(span, given.end(i) - least);
      }
      long factor = 2 * Interval.MAX_COORDINATE / span;
      LongUnaryOperator stretch = x -> (x - least) * factor - Interval.MAX_COORDINATE;
      long[] ends = new long[given.size()];
      Arrays.setAll(ends, i -> stretch.applyAsLong(given.end(i)));
      new Puzzle(
              goal,
              new Interval(
                  stretch.applyAsLong(small.target().start()),
                  stretch.applyAsLong(small.target().end())),
              Intervals.of(Arrays.stream(given.starts).map(stretch).toArray(), ends))
          .assertEveryMethodFinds(small.solve(Method.FASTEST));
    }
  }
}

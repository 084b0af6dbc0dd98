package movingintervals.algorithms;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/** A goal, a target and intervals, with ways to draw one and to solve it under watch. */
record Puzzle(Goal goal, Interval target, Intervals intervals) {
  /** Starts from a row that nearly reaches the goal, and scatters some share of it. */
  static Puzzle random(Random random, Goal goal, int n, int kinds, int longest) {
    long[] choices = random.longs(kinds, 1, longest + 1L).toArray();
    long[] lengths = IntStream.range(0, n).mapToLong(i -> choices[random.nextInt(kinds)]).toArray();
    long total = Arrays.stream(lengths).sum();
    long slack = random.nextLong(1 + (random.nextBoolean() ? total : 2L * longest));
    long width =
        goal == Goal.TILE
            ? total
            : goal.coversTarget() ? Math.max(1, total - slack) : total + slack;
    long from = random.nextLong(-total, 5);
    long[] starts = new long[n];
    double scattered = random.nextDouble() * 1.2;
    long next = from + (width - total) / (goal.joins() ? 2 : n);
    for (int i = 0; i < n; i++) {
      next +=
          goal.joins() || random.nextInt(3) > 0 ? 0 : random.nextLong(-longest, longest + 1L) / 2;
      starts[i] =
          random.nextDouble() < scattered ? from + random.nextLong(-longest - 1L, width + 2) : next;
      next += lengths[i];
    }
    long[] ends = IntStream.range(0, n).mapToLong(i -> starts[i] + lengths[i]).toArray();
    // Now and then the target has a length that rules the goal out.
    return new Puzzle(
        goal,
        new Interval(from, from + (random.nextInt(25) == 0 ? 1 + slack : width)),
        Intervals.of(starts, ends));
  }

  Arranger arranger() {
    return Arranger.of(goal, target);
  }

  /** The method's number of moves, or -1, once its positions are seen to bear that out. */
  int solve(Method method) {
    Result result = arranger().withMethod(method).arrange(intervals);
    if (!(result instanceof Arrangement best)) {
      assertInstanceOf(Result.Impossible.class, result, this::toString);
      return -1;
    }
    long[] positions = best.positions();
    assertTrue(arranger().isReachedBy(intervals, positions), () -> method + " misses " + this);
    assertEquals(
        IntStream.range(0, positions.length)
            .filter(i -> positions[i] != intervals.start(i))
            .count(),
        best.moved());
    return best.moved();
  }

  void assertEveryMethodFinds(int expected) {
    for (Method method : Method.values()) {
      if (method.suits(goal, intervals.haveOneLength())) {
        assertEquals(expected, solve(method), () -> method + " on " + this);
      }
    }
  }

  @Override
  public String toString() {
    return goal
        + " "
        + target
        + " "
        + IntStream.range(0, intervals.size())
            .mapToObj(i -> intervals.start(i) + ".." + intervals.end(i))
            .toList();
  }
}

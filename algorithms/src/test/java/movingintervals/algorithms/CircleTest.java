package movingintervals.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CircleTest {
  private static final List<Goal> GOALS = List.of(Goal.PACK, Goal.COVER, Goal.J_PACK, Goal.TILE);

  private final Random random = new Random(18);

  @Test
  void everyGoalAgreesWithASearchOverAllPlacements() {
    int wholeArcs = 0;
    int acrossZero = 0;
    int[] solved = new int[GOALS.size()];
    for (int round = 0; round < 16_000; round++) {
      Goal goal = GOALS.get(round % GOALS.size());
      long[] kinds = random.longs(random.nextBoolean() ? 1 : 3, 1, 4).toArray();
      long[] lengths =
          random.ints(1 + random.nextInt(4), 0, kinds.length).mapToLong(i -> kinds[i]).toArray();
      long total = LongStream.of(lengths).sum();
      long longest = LongStream.of(lengths).max().orElseThrow();
      int circle =
          (int)
              Math.max(
                  longest,
                  random.nextInt(20) == 0
                      ? 1 + random.nextInt(9)
                      : goal == Goal.TILE
                          ? total
                          : goal == Goal.COVER
                              ? total - random.nextInt(5)
                              : total + random.nextInt(3));
      Intervals arcs = arcs(random.longs(lengths.length, 0, circle).toArray(), lengths);
      int expected =
          fewestMoves(goal, circle, arcs, new long[lengths.length], 0, 0, lengths.length + 1);
      for (Method method : Method.values()) {
        if (method.suits(goal, arcs.haveOneLength())) {
          assertEquals(
              expected > lengths.length ? -1 : expected,
              solve(goal, circle, arcs, method),
              () -> method + " " + describe(goal, circle, arcs));
        }
      }
      long[] any = random.longs(lengths.length, 0, circle).toArray();
      assertEquals(
          reaches(goal, circle, arcs, any), Arranger.onCircle(goal, circle).isReachedBy(arcs, any));
      wholeArcs += longest == circle ? 1 : 0;
      acrossZero += IntStream.range(0, arcs.size()).anyMatch(i -> arcs.end(i) > circle) ? 1 : 0;
      solved[round % GOALS.size()] += expected > 0 && expected <= lengths.length ? 1 : 0;
    }
    assertThat(
            IntStream.concat(IntStream.of(solved), IntStream.of(wholeArcs, acrossZero))
                .min()
                .orElseThrow())
        .isGreaterThan(500);
  }

  @Test
  void oneLengthAgreesWithTryingEveryCut() {
    for (int round = 0; round < 3000; round++) {
      Goal goal = GOALS.get(round % GOALS.size());
      int n = 2 + random.nextInt(round % 7 == 0 ? 90 : 14);
      long length = 1 + random.nextInt(random.nextBoolean() ? 4 : 40);
      long slack = goal == Goal.TILE ? 0 : random.nextLong(length * (random.nextBoolean() ? 3 : n));
      long circle = Math.max(length + 1, n * length + (goal == Goal.COVER ? -slack : slack));
      Intervals arcs = Intervals.ofLength(length, random.longs(n, 0, circle).toArray());
      Circle whole = new Circle(goal, circle, arcs);
      int best = n;
      for (int cut = 0; cut < n; cut++) {
        Task rest = whole.rest(cut);
        long[] others =
            new Line(Method.FASTEST, new Meter(Duration.ofMinutes(1), 1L << 30))
                .positions(rest, n)
                .orElseThrow();
        best = Math.min(best, new Arrangement(arcs, whole.withPinned(cut, others)).moved());
      }
      assertEquals(
          best, solve(goal, circle, arcs, Method.FASTEST), () -> describe(goal, circle, arcs));
    }
  }

  @Test
  void theCutsOfMixedLengthsAgreeWithTheMethodForOne() {
    for (int round = 0; round < 1000; round++) {
      Goal goal = GOALS.get(round % GOALS.size());
      int n = 5 + random.nextInt(20);
      long circle =
          3L * n
              + (goal == Goal.TILE
                  ? 0
                  : goal == Goal.COVER ? -random.nextInt(9) : random.nextInt(9));
      Intervals arcs = Intervals.ofLength(3, random.longs(n, 0, circle).toArray());
      assertEquals(
          solve(goal, circle, arcs, Method.FASTEST),
          solve(goal, circle, arcs, Method.MIXED),
          () -> describe(goal, circle, arcs));
    }
  }

  @Test
  void theLongestSubsequenceOfAWindowIsThatOfTheQuadraticTable() {
    for (int round = 0; round < 200; round++) {
      List<Integer> shuffled =
          new ArrayList<>(IntStream.range(0, 1 + random.nextInt(300)).boxed().toList());
      Collections.shuffle(shuffled, random);
      int[] values = shuffled.stream().mapToInt(Integer::intValue).toArray();
      int width = 1 + random.nextInt(Math.min(100, values.length));
      int[] ends =
          IntStream.range(0, values.length).map(i -> Math.min(values.length, i + width)).toArray();
      int best = 0;
      for (int first = 0; first < values.length; first++) {
        int[] ending = new int[values.length];
        for (int i = first; i < ends[first]; i++) {
          for (int j = first; j < i; j++) {
            ending[i] = Math.max(ending[i], values[j] < values[i] ? ending[j] : 0);
          }
          best = Math.max(best, ++ending[i]);
        }
      }
      assertThat(RisingSubsequences.longestInAWindow(values, ends)).hasSize(best).isSorted();
    }
  }

  @Test
  void lengthsWhoseSumPassesALongAreExact() {
    long unit = Interval.MAX_COORDINATE / 2 / 30;
    for (int round = 0; round < 200; round++) {
      long[] starts = random.longs(40, 0, 1 + random.nextInt(30)).toArray();
      assertEquals(
          solve(Goal.COVER, 30, Intervals.ofLength(9, starts), Method.MIXED),
          solve(
              Goal.COVER,
              30 * unit,
              Intervals.ofLength(9 * unit, LongStream.of(starts).map(x -> x * unit).toArray()),
              Method.FASTEST));
    }
  }

  @Test
  void limitsAndRefusalsAreThoseOfTheLine() {
    Arranger packer = Arranger.onCircle(Goal.PACK, 10);
    assertThat(packer.withMaxMoves(1).arrange(arcs(new long[3], new long[] {2, 3, 4})))
        .isInstanceOf(Result.Impossible.class);
    assertThat(packer.arrange(Intervals.ofLength(1)).orElseThrow().moved()).isZero();
    assertThatThrownBy(() -> packer.arrange(Intervals.ofLength(1, 10)))
        .hasMessageContaining("is no arc");
    assertThatThrownBy(() -> packer.arrange(Intervals.ofLength(11, 0)))
        .hasMessageContaining("is no arc");
    assertThatThrownBy(() -> Arranger.onCircle(Goal.JOIN, 10))
        .hasMessageContaining("the goals are");
    long[] lengths = random.longs(200, 100, 1000).toArray();
    long circle = LongStream.of(lengths).sum();
    assertThat(
            Arranger.onCircle(Goal.TILE, circle)
                .withBudget(Duration.ofMillis(200), 1 << 20)
                .arrange(arcs(random.longs(200, 0, circle).toArray(), lengths)))
        .isInstanceOfSatisfying(
            Result.Refused.class, refused -> assertThat(refused.atLeast()).isBetween(1, 199));
  }

  private static Intervals arcs(long[] starts, long[] lengths) {
    return Intervals.of(
        starts, IntStream.range(0, starts.length).mapToLong(i -> starts[i] + lengths[i]).toArray());
  }

  private static int solve(Goal goal, long circle, Intervals arcs, Method method) {
    Arranger arranger = Arranger.onCircle(goal, circle);
    Result result = arranger.withMethod(method).arrange(arcs);
    if (result instanceof Result.Impossible) {
      return -1;
    }
    assertEquals(
        true,
        arranger.isReachedBy(arcs, result.orElseThrow().positions()),
        () -> describe(goal, circle, arcs));
    return result.orElseThrow().moved();
  }

  /** With whole numbers given, some best arrangement has whole positions. */
  private static int fewestMoves(
      Goal goal, int circle, Intervals arcs, long[] positions, int arc, int moves, int toBeat) {
    if (moves >= toBeat || arc == positions.length) {
      return moves < toBeat && reaches(goal, circle, arcs, positions) ? moves : toBeat;
    }
    int best = toBeat;
    for (int shift = 0; shift < circle; shift++) {
      positions[arc] = (arcs.start(arc) + shift) % circle;
      best = fewestMoves(goal, circle, arcs, positions, arc + 1, moves + Math.min(1, shift), best);
    }
    return best;
  }

  /** By counting the arcs on each unit of the circle. */
  private static boolean reaches(Goal goal, int circle, Intervals arcs, long[] positions) {
    int[] layers = new int[circle];
    for (int arc = 0; arc < positions.length; arc++) {
      for (long unit = 0; unit < arcs.length(arc); unit++) {
        layers[(int) ((positions[arc] + unit) % circle)]++;
      }
    }
    int bare = 0;
    int piled = 0;
    int edges = 0;
    for (int unit = 0; unit < circle; unit++) {
      bare += layers[unit] == 0 ? 1 : 0;
      piled += layers[unit] > 1 ? 1 : 0;
      edges += layers[unit] != layers[(unit + 1) % circle] ? 1 : 0;
    }
    return switch (goal) {
      case PACK -> piled == 0;
      case COVER -> bare == 0;
      case TILE -> piled == 0 && bare == 0;
      default -> piled == 0 && edges <= 2;
    };
  }

  private static String describe(Goal goal, long circle, Intervals arcs) {
    return new Puzzle(goal, new Interval(0, circle), arcs).toString();
  }
}

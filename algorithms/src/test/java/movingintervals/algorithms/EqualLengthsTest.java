package movingintervals.algorithms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EqualLengthsTest {
  @Test
  void samplesOfThePaper() {
    assertThat(EqualLengths.jPack(new long[] {-1, 3, 4, 5, 12, 11}, 2, 13).moved()).isEqualTo(3);
    assertThat(EqualLengths.cover(new long[] {-1, -2, 3, 4, 5, 8, 9, 10}, 2, 10).moved())
        .isEqualTo(2);
  }

  @Test
  void agreesWithBruteForceOnEveryTinyInput() {
    int checked = 0;
    for (int n = 1; n <= 4; n++) {
      for (int length = 1; length <= 3; length++) {
        for (int target = 1; target <= 13; target++) {
          checked += checkAll(new long[n], 0, length, target);
        }
      }
    }
    assertThat(checked).isGreaterThan(100_000);
  }

  @Test
  void agreesWithBruteForceOnRandomInputsAtEveryMagnitude() {
    Random random = new Random(1);
    for (int round = 0; round < 60_000; round++) {
      int n = 1 + random.nextInt(11);
      long length = 1 + random.nextInt(7);
      long target = 1 + random.nextLong(n * length * (1 + round % 2) + 2);
      long[] starts = random.longs(n, -length - 1, target + 2).toArray();
      long scale = round % 3 == 0 ? 1_000_000_000_000_007L : 1;
      Arrays.setAll(starts, i -> starts[i] * scale + (scale > 1 ? random.nextInt(3) - 1 : 0));
      check(starts, length * scale, target * scale);
    }
  }

  @Test
  void bruteForceAgreesWithTryingEveryFinalPosition() {
    Random random = new Random(2);
    for (int round = 0; round < 3_000; round++) {
      int n = 1 + random.nextInt(4);
      long length = 1 + random.nextInt(3);
      long target = 1 + random.nextLong(n * length + 3);
      long[] starts = random.longs(n, -length - 1, target + 2).toArray();
      if (n * length <= target) {
        assertEquals(
            Definitions.fewestMoves(
                starts, target, at -> Definitions.isBlockInside(at, length, target)),
            BruteForce.jPack(starts, length, target));
      }
      if (n * length >= target) {
        assertEquals(
            Definitions.fewestMoves(starts, target, at -> Definitions.covers(at, length, target)),
            BruteForce.cover(starts, length, target));
      }
    }
  }

  @Test
  void coverIsOptimalBeyondTheReachOfTheBruteForce() {
    Random random = new Random(3);
    for (int round = 0; round < 1_500; round++) {
      int n = 12 + random.nextInt(50);
      long length = 1 + random.nextInt(round % 2 == 0 ? 4 : 200);
      long target = n * length - random.nextLong(length * (1 + random.nextInt(n / 2)));
      long[] starts = random.longs(n, -length, target + 1).toArray();
      Arrangement found = EqualLengths.cover(starts, length, target);
      assertEquals(coverByGapCosts(starts, length, target), found.moved());
      assertTrue(Definitions.covers(found.positions(), length, target));
    }
  }

  @Test
  void extremeCoordinatesDoNotOverflow() {
    long[] starts = {Long.MIN_VALUE, Long.MAX_VALUE, 2};
    assertThat(EqualLengths.jPack(starts, 2, 6).positions()).containsExactly(0, 4, 2);
    assertThat(EqualLengths.cover(starts, 2, 6).positions()).containsExactly(0, 4, 2);
    check(starts, 2, 6);
  }

  @Test
  void impossibleGoalsAreRefusedWithTheReason() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EqualLengths.jPack(new long[3], 2, 5))
        .withMessageContaining("do not fit");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EqualLengths.cover(new long[3], 2, 7))
        .withMessageContaining("cannot cover");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> EqualLengths.cover(new long[3], 0, 7))
        .withMessageContaining("between 1 and");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BruteForce.cover(new long[17], 1, 7))
        .withMessageContaining("at most 16");
  }

  /** Checks every ascending choice of the remaining coordinates; returns how many there were. */
  private static int checkAll(long[] starts, int index, long length, long target) {
    if (index == starts.length) {
      check(starts, length, target);
      return 1;
    }
    int checked = 0;
    for (long x = index == 0 ? -length - 1 : starts[index - 1]; x <= target + 1; x++) {
      starts[index] = x;
      checked += checkAll(starts, index + 1, length, target);
    }
    return checked;
  }

  private static void check(long[] starts, long length, long target) {
    Supplier<String> input = () -> length + " " + target + " " + Arrays.toString(starts);
    if (starts.length * length <= target) {
      Arrangement found = EqualLengths.jPack(starts, length, target);
      assertEquals(BruteForce.jPack(starts, length, target), found.moved(), input);
      assertEquals(differences(starts, found.positions()), found.moved(), input);
      assertTrue(Definitions.isBlockInside(found.positions(), length, target), input);
    }
    if (starts.length * length >= target) {
      Arrangement found = EqualLengths.cover(starts, length, target);
      assertEquals(BruteForce.cover(starts, length, target), found.moved(), input);
      assertEquals(differences(starts, found.positions()), found.moved(), input);
      assertTrue(Definitions.covers(found.positions(), length, target), input);
    }
  }

  private static long differences(long[] starts, long[] positions) {
    return IntStream.range(0, starts.length).filter(i -> starts[i] != positions[i]).count();
  }

  /** needed[j][k]: fewest intervals to fill the gaps left of j, if k stay and j is the last. */
  private static int coverByGapCosts(long[] starts, long length, long target) {
    int n = starts.length;
    long[] x = new long[n + 2];
    System.arraycopy(starts, 0, x, 1, n);
    x[0] = -length;
    x[n + 1] = target;
    Arrays.sort(x);
    long[][] needed = new long[n + 2][n + 2];
    Arrays.stream(needed).forEach(row -> Arrays.fill(row, Integer.MAX_VALUE));
    needed[0][0] = 0;
    for (int j = 1; j <= n + 1; j++) {
      for (int i = 0; i < j; i++) {
        long fill = Math.max(0, x[j] - x[i] - 1) / length;
        for (int k = 1; k <= j; k++) {
          needed[j][k] = Math.min(needed[j][k], needed[i][k - 1] + fill);
        }
      }
    }
    return IntStream.rangeClosed(0, n)
        .filter(moved -> needed[n + 1][n - moved + 1] <= moved)
        .findFirst()
        .orElseThrow();
  }
}

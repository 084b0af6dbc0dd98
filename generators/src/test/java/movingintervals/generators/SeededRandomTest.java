package movingintervals.generators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class SeededRandomTest {
  private static final Seed SEED = new Seed("1");

  private static long[] words(SeededRandom random, int count) {
    return LongStream.generate(() -> random.between(Long.MIN_VALUE, Long.MAX_VALUE))
        .limit(count)
        .toArray();
  }

  /** The values come from Python's hashlib and a separate xoshiro256++. */
  @Test
  void theStreamIsPinned() {
    SeededRandom random = SEED.stream("torty/a");
    assertThat(LongStream.generate(() -> random.between(1, 1_000_000_000)).limit(3))
        .containsExactly(500114069L, 861796580L, 588618988L);
  }

  @Test
  void neighbouringSeedsAndNamesAreUnrelated() {
    long[] base = words(SEED.stream("t1"), 1_000);
    for (SeededRandom other : Arrays.asList(new Seed("2").stream("t1"), SEED.stream("t2"))) {
      long[] neighbour = words(other, base.length);
      int differingBits = 0;
      for (int i = 0; i < base.length; i++) {
        differingBits += Long.bitCount(base[i] ^ neighbour[i]);
      }
      assertThat(differingBits).isBetween(31_400, 32_600);
    }
  }

  @Test
  void spellingsOfOneAccentedLetterAreOneSeed() {
    assertThat(new Seed("\u00e9").fingerprint()).isEqualTo(new Seed("e\u0301").fingerprint());
  }

  @Test
  void shufflesAndSubsetsAreUniform() {
    SeededRandom random = SEED.stream("uniformity");
    Map<String, Integer> shuffles = new HashMap<>();
    Map<String, Integer> subsets = new HashMap<>();
    for (int round = 0; round < 60_000; round++) {
      long[] values = {1, 2, 3};
      random.shuffle(values);
      shuffles.merge(Arrays.toString(values), 1, Integer::sum);
      subsets.merge(Arrays.toString(random.distinct(2, -1, 2)), 1, Integer::sum);
    }
    assertThat(shuffles.values()).hasSize(6).allMatch(count -> Math.abs(count - 10_000) < 400);
    assertThat(subsets.values()).hasSize(6).allMatch(count -> Math.abs(count - 10_000) < 400);
  }

  @Test
  void variedReachesBothEndsAndSmallValues() {
    SeededRandom random = SEED.stream("varied");
    assertThat(LongStream.generate(() -> random.varied(5, 1_000_000_000)).limit(2_000))
        .contains(5L, 6L, 999_999_999L, 1_000_000_000L)
        .allMatch(value -> value >= 5 && value <= 1_000_000_000);
  }
}

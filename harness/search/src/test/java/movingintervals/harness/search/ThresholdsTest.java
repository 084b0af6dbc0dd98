package movingintervals.harness.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.LongFunction;
import movingintervals.harness.input.tree.MovableNumber;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Data;
import org.apache.commons.lang3.function.Failable;
import org.junit.jupiter.api.Test;

class ThresholdsTest {
  private final Thresholds thresholds = new Thresholds();
  private int asked;

  @Test
  void findsBothSidesOfAThresholdInEitherDirection() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 300; round++) {
      long most = 1L << random.nextInt(2, 61);
      long threshold = random.nextLong(2 - most, most);
      long from = round % 2 == 0 ? -most : most;
      asked = 0;
      Optional<Case> found = along(from, -from, value -> value < threshold ? "no" : "yes");
      assertThat(
              List.of(found.orElseThrow().text(), thresholds.pollOtherSide().orElseThrow().text()))
          .containsExactlyInAnyOrder(Long.toString(threshold - 1), Long.toString(threshold));
      assertThat(asked).isLessThanOrEqualTo(64);
    }
  }

  @Test
  void anAnswerThatAlwaysOrNeverChangesCostsNoSearch() throws IOException {
    assertThat(along(5, 1_000_000, Long::toString)).map(Case::text).contains("6");
    assertThat(along(5, 1_000_000, value -> "same")).map(Case::text).contains("1000000");
    assertThat(asked).isEqualTo(3);
    assertThat(thresholds.pollOtherSide()).isEmpty();
  }

  @Test
  void givesOnlyValidInputs() throws IOException {
    assertThat(along(0, 100, value -> value == 100 ? "" : "no")).isEmpty();
    assertThat(along(0, 100, value -> value == 100 ? "yes" : value < 2 ? "no" : ""))
        .map(Case::text)
        .contains("100");
  }

  /** An empty answer stands for an invalid input. */
  private Optional<Case> along(long from, long to, LongFunction<String> answers)
      throws IOException {
    LongFunction<Case> cases =
        value ->
            Failable.get(
                () ->
                    Case.of(
                        new TestData(
                            "a test",
                            Data.of(Long.toString(value)),
                            Data.of(answers.apply(value)),
                            TestOptions.NONE),
                        false));
    return thresholds.along(
        new MovableNumber(from, to, Long::toString),
        cases.apply(from),
        text -> {
          asked++;
          return Optional.of(cases.apply(Long.parseLong(text)))
              .filter(one -> !one.answer().equals(Data.of(new byte[0])));
        });
  }
}

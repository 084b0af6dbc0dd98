package movingintervals.generators.intervals;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.function.Predicate;
import movingintervals.inputs.EqualIntervalsInput;
import org.junit.jupiter.api.Test;

class SimplificationsTest {
  private static String shrink(String input, Predicate<EqualIntervalsInput> interesting) {
    Optional<String> simpler =
        new PuppyGenerators()
            .simplifications(input)
            .flatMap(step -> step.get().stream())
            .filter(
                text ->
                    isCoverable(EqualIntervalsInput.parse(text))
                        && interesting.test(EqualIntervalsInput.parse(text)))
            .findFirst();
    return simpler.map(text -> shrink(text, interesting)).orElse(input);
  }

  private static boolean isCoverable(EqualIntervalsInput instance) {
    return instance.target >= 1 && instance.starts.length * instance.length >= instance.target;
  }

  @Test
  void anythingShrinksToTheSmallestInput() {
    assertThat(shrink("3 999999937 1000000000\n-5 777777777 1000000000\n", any -> true))
        .isEqualTo("1 1 1\n0\n");
  }

  @Test
  void slabsShrinkToTheFewestThatNeedTwoMoves() {
    String input = "6 9\n0 3000\n3000 5000\n8001 3000\n11000 7000\n-40000 5000\n23000 3000\n";
    TileGenerators generators = new TileGenerators();
    for (Optional<String> next = Optional.of(input); next.isPresent(); ) {
      input = next.get();
      next =
          generators
              .simplifications(input)
              .flatMap(step -> step.get().stream())
              .filter(simpler -> new TileSolver().answer(simpler).startsWith("2\n"))
              .findFirst();
    }
    assertThat(input).matches("2 2\n(-?\\d 1\n){2}");
  }

  @Test
  void slotsAndRemaindersSurviveShrinking() {
    String large = "6 100000007 600000042\n5 100000012 200000019 300000021 400000028 500000035\n";
    String small =
        shrink(large, one -> Integer.parseInt(new PuppySolver().answer(one.text()).strip()) >= 2);
    assertThat(small).matches("2 1 2\n-?\\d -?\\d\n");
  }
}

package movingintervals.generators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.RoundingMode;
import java.util.Map;
import movingintervals.validators.Bounds;
import movingintervals.validators.Range;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ParametersTest {
  private static final Seed SEED = new Seed("parameters");

  private static Parameters with(String name, String value) {
    return new Parameters(
        Map.of(name, value), new Bounds(Map.of("n", new Range(1, 50))), SEED.stream(value));
  }

  @ParameterizedTest
  @CsvSource({"7,7,7", "min,3,3", "max,50,50", "min+2,5,5", "max-1,49,49", "40..max-5,40,45"})
  void readsTermsWithinTheBoundOfTheSameName(String text, long low, long high) {
    assertThat(with("n", text).number("n", 3, 1_000)).isBetween(low, high);
  }

  @ParameterizedTest
  @CsvSource({"51,must lie in 3..50", "9..8,must lie in", "1e3,takes an integer", "5..,takes an"})
  void refusesWhatItCannotHonour(String text, String reason) {
    assertThatThrownBy(() -> with("n", text).number("n", 3, 1_000))
        .isInstanceOf(UnsuitableArguments.class)
        .hasMessageContaining(reason);
  }

  @Test
  void choicesAreSpeltWithHyphens() {
    assertThat(with("mode", "half-up").choice("mode", RoundingMode.class))
        .isEqualTo(RoundingMode.HALF_UP);
    assertThatThrownBy(() -> with("mode", "half").choice("mode", RoundingMode.class))
        .hasMessageContaining("half-up");
  }

  @Test
  void anArgumentThatNobodyAskedForIsATypo() {
    Parameters parameters = with("m", "4");
    parameters.number("n", 1, 9);
    assertThatThrownBy(parameters::requireAllUsed)
        .hasMessage("unknown argument 'm'; the arguments here are [n]");
  }
}

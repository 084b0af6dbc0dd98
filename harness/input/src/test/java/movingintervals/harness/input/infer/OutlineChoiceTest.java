package movingintervals.harness.input.infer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import movingintervals.harness.input.Inputs;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.tree.Validator;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each sample, a wrong outline fits too, and is simpler. */
class OutlineChoiceTest {
  static Stream<Arguments> described() {
    return Stream.of(
        Arguments.of(
            "t(1..100)\nd(\"NS\", 1) x(0..1000) y(0..1000)\ne(\"NS\", 1) p(0..1000) q(0..1000)\n",
            "5\nN 10 20\nS 31 42\n"),
        Arguments.of(
            "n(1..100) m(1..100)\nrepeat m\n  u(1..n) v(1..n) w(1..1000)\ns(1..n) t(1..n)\n",
            "4 4\n1 2 100\n1 3 100\n2 4 100\n3 4 100\n1 4\n"),
        Arguments.of("n(1..100)\na[2 * n - 1](0..1000)\n", "3\n0 2 0 4 9\n"),
        Arguments.of(
            "n(2..50)\nrepeat n - 1\n  d[n - index](1..1000)\n", "4\n15 16 17\n28 29\n30\n"),
        Arguments.of("n(1..50)\nrepeat n\n  d[index](1..1000)\n", "3\n17\n28 29\n35 36 37\n"),
        Arguments.of(
            "n(1..100) t(1..50)\nrepeat n\n  c(1..1000) w(0..50)\n",
            "3 4\n1000 0\n1000 1\n1000 1\n"),
        Arguments.of("n(1..100)\nrepeat n\n  k(1..50) a[k](1..1000)\n", "2\n3 11 12 13\n2 24 25\n"),
        Arguments.of("n(2..1000)\na[n](1..n)\nrequire a != index\n", "4\n2 1 4 1\n"),
        Arguments.of(
            "n(1..1000)\nrepeat n\n  x(0..1000) kind(1..2)\n", "4\n15 1\n7 2\n90 1\n8 2\n"));
  }

  @ParameterizedTest
  @MethodSource("described")
  void theValidatorDecides(String text, String sample) throws IOException {
    Description truth = Description.parse(text);
    Description inferred = inferred(input -> truth.tryRead(input).isPresent(), sample);
    for (int seed = 0; seed < 5; seed++) {
      assertThat(inferred.tryRead(Inputs.draw(truth, "all sizes 5..9", seed)))
          .as(inferred.text())
          .isPresent();
      assertThat(truth.tryRead(Inputs.draw(inferred, "all sizes greatest", seed)))
          .as(inferred.text())
          .isPresent();
    }
  }

  @Test
  void wordsWithAPatternAreCollected() throws IOException {
    Validator areDice =
        input ->
            input.matches("\\d\\d?( [+-]d([3-9]|10))+\n")
                && input.startsWith(StringUtils.countMatches(input, ' ') + " ");
    String drawn = Inputs.draw(inferred(areDice, "2 +d6 -d4\n"), "all sizes greatest", 1);
    assertThat(areDice.accepts(drawn)).as(drawn).isTrue();
    assertThat(Stream.of(drawn.strip().split(" ", -1)).distinct()).hasSizeGreaterThan(8);
  }

  @Test
  void aNumberOfManyDigitsIsAWord() throws IOException {
    assertThat(
            Inputs.draw(
                inferred(input -> input.matches("[1-9]\\d{0,999}\n"), "42\n"),
                "all sizes greatest",
                1))
        .matches("[1-9]\\d{999}\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "hello world\n\nfoo bar\n",
        "3\n{{}}\n{}{}\n{{}}\n",
        "10:15\n11:20\n\n12:25\n13:30\n"
      })
  void anOddSampleFitsItsOwnDescription(String sample) throws IOException {
    assertThat(inferred(input -> input.length() == sample.length(), sample).tryRead(sample))
        .isPresent();
  }

  private static Description inferred(Validator validator, String sample) throws IOException {
    Inference inference = new Inference(List.of(sample), validator);
    inference.refine(new TreeSet<>(Set.of(50L, 100L, 1000L)), Inputs.random(1));
    return inference.likeliest().orElseThrow();
  }
}

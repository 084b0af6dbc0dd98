package movingintervals.harness.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.infer.Inference;
import movingintervals.harness.support.Data;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UnwrittenRulesTest {
  private static Inference inferredUnder(String text, String sample) throws IOException {
    Description truth = Description.parse(text);
    Inference inference = new Inference(List.of(sample), input -> truth.tryRead(input).isPresent());
    inference.refine(new TreeSet<>(Set.of(100L, 1000L)), Inputs.random(1));
    return inference;
  }

  @Test
  void aRuleThatTheValidatorEnforcesIsNotUnwritten() throws IOException {
    String text = "n(3..100)\na[n](1..1000)\nrequire distinct(a)\n";
    List<Data> tests =
        IntStream.range(0, 8)
            .mapToObj(seed -> Data.of(Inputs.draw(Description.parse(text), "n 30", seed)))
            .toList();
    assertThat(inferredUnder(text, "3\n5 1 4\n").followTheJury(tests, true)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n(3..100); a[n](1..1000) | ; require distinct(a) | distinct( | 3;5 5 1",
        "n(3..100); a[n](1..1000) | ; require increasing(a) | increasing( | 3;5 2 7",
        "n(4..100); repeat n - 1;   u(1..n) v(1..n) | ; require tree(n, u, v) | tree( | 4;1 2;2 3;3 1"
      })
  void aRuleThatOnlyTheJurysTestsKeepIsFoundAndKept(
      String lax, String rule, String named, String breaking) throws IOException {
    Description meant = Description.parse((lax + rule).replace("; ", "\n") + "\n");
    List<String> tests =
        IntStream.range(0, 8)
            .mapToObj(seed -> Inputs.draw(meant, "n " + (6 + 9 * seed), seed))
            .toList();
    List<Data> stored = tests.stream().map(Data::of).toList();
    String broken = breaking.replace(';', '\n') + "\n";
    Inference inference = inferredUnder(lax.replace("; ", "\n") + "\n", tests.get(0));

    assertThat(inference.followTheJury(stored, true)).singleElement().asString().startsWith(named);
    assertThat(tests).allMatch(inference.testOfTheRules());
    assertThat(inference.testOfTheRules()).rejects(broken);
    assertThat(
            meant.tryRead(
                Inputs.draw(inference.likeliest().orElseThrow(), "all sizes greatest", 1)))
        .isPresent();

    assertThat(inference.followTheJury(stored.subList(0, 2), true)).as("too few tests").isEmpty();
    assertThat(inference.followTheJury(stored, false)).isEmpty();
    assertThat(inference.testOfTheRules()).accepts(broken);
  }
}

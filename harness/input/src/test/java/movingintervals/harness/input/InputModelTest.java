package movingintervals.harness.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.input.draw.Structure;
import movingintervals.harness.input.infer.Inference;
import org.junit.jupiter.api.Test;

class InputModelTest {
  @Test
  void shrinksWithoutAnyExample() throws IOException {
    assertThat(
            InputModel.of(new Inference(List.of(), input -> true))
                .simplifications("3 9\n5 6\n7 8\n9 9\n")
                .stream()
                .map(Supplier::get))
        .contains("1 9\n9 9\n", "3 4\n5 6\n7 8\n9 9\n");
  }

  @Test
  void aGivenDescriptionShrinksWithinItsRules() {
    Description description =
        Description.parse(
            "n(3..500) m(n - 1..1000)\nrepeat m\n  u(0..n - 1) v(0..n - 1) w(5..10^9)\nrequire connected(n, u, v) and simple(u, v)\n");
    InputModel model = InputModel.of(new Structure(description));
    String best = Inputs.draw(description, "n 200, a binary tree", 1);
    for (String before = ""; !before.equals(best); ) {
      before = best;
      int length = best.length();
      List<String> steps =
          model.simplifications(best).stream()
              .map(Supplier::get)
              .filter(input -> !input.isEmpty() && input.length() < length)
              .limit(3)
              .toList();
      assertThat(steps).allMatch(input -> description.tryRead(input).isPresent());
      best = steps.stream().findFirst().orElse(best);
    }
    assertThat(best).matches("3 2\n(\\d \\d \\d\n){2}");
  }
}

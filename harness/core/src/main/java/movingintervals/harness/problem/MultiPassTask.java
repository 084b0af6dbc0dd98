package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fingerprint;

/** The solution is run again on each input that the checker makes from its last output. */
public record MultiPassTask(PassController controller, @Override int mostPasses)
    implements TaskKind {
  @Override
  public void judge(Solution solution, TestData test) throws IOException {
    try (PassController.TestSession session = controller.begin(test)) {
      Optional<Data> input = Optional.of(test.input());
      while (input.isPresent() && solution.run(input.get(), session::check)) {
        input = session.nextPass();
      }
    }
  }

  @Override
  public String title() {
    return "several passes";
  }

  @Override
  public String fingerprint() throws IOException {
    return Fingerprint.of(title(), controller.fingerprint());
  }
}

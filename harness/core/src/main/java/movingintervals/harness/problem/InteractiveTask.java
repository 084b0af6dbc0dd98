package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.support.Fingerprint;

/** The solution talks to an interactor, in one pass or in several. */
public record InteractiveTask(PassController controller, @Override int mostPasses)
    implements TaskKind {
  @Override
  public void judge(Solution solution, TestData test) throws IOException {
    try (PassController.TestSession session = controller.begin(test)) {
      while (solution.talk(session, Copies.ONE) && session.nextPass().isPresent()) {
        // The interactor has begun the next pass.
      }
    }
  }

  @Override
  public String title() {
    return mostPasses > 1 ? "several passes" : "an interactor";
  }

  @Override
  public String fingerprint() throws IOException {
    return Fingerprint.of(title(), controller.fingerprint());
  }

  @Override
  public Optional<PassController> interactor() {
    return Optional.of(controller);
  }

  @Override
  public String describeStreams() {
    return "Interactive";
  }
}

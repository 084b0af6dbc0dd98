package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.export.Solution;
import movingintervals.harness.support.Fingerprint;

/** The solution talks to an interactor, in one pass or in several. */
public record InteractiveTask(Examiner examiner, @Override int mostPasses) implements TaskKind {
  @Override
  public void judge(Solution solution, TestData test) throws IOException {
    try (Examiner.Exam exam = examiner.begin(test)) {
      while (solution.talk(exam) && exam.nextPass().isPresent()) {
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
    return Fingerprint.of(title(), examiner.fingerprint());
  }

  @Override
  public Optional<Examiner> interactor() {
    return Optional.of(examiner);
  }

  @Override
  public String describeStreams() {
    return "Interactive";
  }
}

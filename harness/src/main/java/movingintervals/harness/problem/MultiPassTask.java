package movingintervals.harness.problem;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.export.Solution;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fingerprint;

/** The solution is run again on each input that the checker makes from its last output. */
public record MultiPassTask(Examiner examiner, @Override int mostPasses) implements TaskKind {
  @Override
  public void judge(Solution solution, TestData test) throws IOException {
    try (Examiner.Exam exam = examiner.begin(test)) {
      Optional<Data> input = Optional.of(test.input());
      while (input.isPresent() && solution.run(input.get(), exam::check)) {
        input = exam.nextPass();
      }
    }
  }

  @Override
  public String title() {
    return "several passes";
  }

  @Override
  public String fingerprint() throws IOException {
    return Fingerprint.of(title(), examiner.fingerprint());
  }
}

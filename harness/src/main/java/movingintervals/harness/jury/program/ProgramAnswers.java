package movingintervals.harness.jury.program;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.support.Data;

/** Answers that the reference solution writes. */
public record ProgramAnswers(JuryProgram reference) implements AnswerSource {
  @Override
  public String title() {
    return "the reference";
  }

  @Override
  public Data answer(Data input, String name) throws IOException {
    return reference.output(List.of(), input, name);
  }

  @Override
  public Optional<Data> bruteForce(Data input, String name) {
    return Optional.empty();
  }
}

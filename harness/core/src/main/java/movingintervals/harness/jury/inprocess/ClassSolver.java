package movingintervals.harness.jury.inprocess;

import java.io.IOException;
import java.util.Optional;
import movingintervals.generators.Solver;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;

/** The answers of a {@link Solver} on the tool's class path. */
public record ClassSolver(Solver solver) implements AnswerSource {
  @Override
  public String title() {
    return "the solver";
  }

  @Override
  public Data answer(Data input, String name, TestOptions options, RunMode mode)
      throws IOException {
    String text = input.text();
    return Data.of(Blame.onCrash(title(), name, () -> solver.answer(text)));
  }

  @Override
  public Optional<Data> bruteForce(Data input, String name, RunMode mode) throws IOException {
    String text = input.text();
    return Blame.onCrash("the brute force", name, () -> solver.bruteForce(text)).map(Data::of);
  }
}

package movingintervals.harness.jury.inprocess;

import java.util.Optional;
import movingintervals.generators.Solver;
import movingintervals.harness.problem.Explainer;

/** The explanations and drawings of a {@link Solver} on the tool's class path. */
public record ClassExplainer(Solver solver) implements Explainer {
  @Override
  public Optional<String> explain(String input) {
    return Optional.of(solver.explain(input));
  }

  @Override
  public Optional<String> sketch(String input) {
    return solver.sketch(input);
  }

  @Override
  public Optional<String> picture(String input) {
    return solver.picture(input);
  }

  @Override
  public String whyNoPicture(String input) {
    return solver.whyNoPicture(input);
  }
}

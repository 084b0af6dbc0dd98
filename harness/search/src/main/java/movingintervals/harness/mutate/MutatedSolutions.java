package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Expected;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;

/** A problem's accepted solutions, compiled, with the reference first. */
public record MutatedSolutions(List<MutatedSolution> all) implements AutoCloseable {
  public static MutatedSolutions ofTheReference(JudgingMachine machine, Problem problem)
      throws IOException {
    Submission reference = problem.readReference();
    Source source = problem.sourceOf(reference.file(), machine.languages());
    if (!MutatedSolution.canBeMutated(source.language())) {
      throw Fault.usage(
          source.file()
              + ": only C, C++, Java and Python can be mutated; use --all to mutate the other accepted solutions");
    }
    return new MutatedSolutions(
        List.of(
            new MutatedSolution(
                reference.name(),
                source,
                Candidates.compile(machine, List.of(source)).get(0).orFault(source.file()),
                machine)));
  }

  /** Compiles all accepted solutions. It warns about and skips those that cannot run here. */
  public static MutatedSolutions ofAllAccepted(JudgingMachine machine, Problem problem)
      throws IOException {
    problem.readReference();
    List<MutatedSolution> all = new ArrayList<>();
    for (Candidates.Compiled one :
        Candidates.runnable(machine, problem, kind -> kind == Expected.AC)) {
      all.add(
          problem.isReference(one.submission()) ? 0 : all.size(),
          new MutatedSolution(one.submission().name(), one.source(), one.program(), machine));
    }
    if (all.isEmpty()) {
      throw Fault.jury(problem.name() + ": no accepted solution runs on this machine");
    }
    return new MutatedSolutions(all);
  }

  @Override
  public void close() throws IOException {
    for (MutatedSolution original : all) {
      original.close();
    }
  }
}

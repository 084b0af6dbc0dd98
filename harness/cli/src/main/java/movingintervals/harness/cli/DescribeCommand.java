package movingintervals.harness.cli;

import java.io.IOException;
import java.util.Optional;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.CaseSupply;
import movingintervals.harness.search.InferredDescription;
import movingintervals.harness.support.Clock;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.TimeBudget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Infer a description of the input from a package's tests and validator.",
    footer = "%nExample: contest describe PROBLEM >input.txt")
final class DescribeCommand extends RunningCommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Option(names = "--group", paramLabel = "NAME", description = "Describe only this subtask.")
  private @Nullable String group;

  @Option(
      names = "--time",
      paramLabel = "SECONDS",
      description = "For the questions to the validator (default: 120).")
  private double seconds = 120;

  @Override
  int run(Session session) throws IOException {
    Problem problem = session.problems().get(problemName);
    Console console = session.console();
    if (problem.jury().described().isPresent()) {
      console.note("this is the problem's own description");
      console.print(problem.jury().described().get().description().text());
      return 0;
    }
    InferredDescription inferred =
        infer(
            session,
            problem,
            Optional.ofNullable(group),
            Clock.SYSTEM.budget(BudgetOptions.duration("--time", seconds)));
    console.print(inferred.description().text());
    console.note(
        "this is a guess that accepts "
            + (inferred.tests() - inferred.misfits().size())
            + " of the "
            + inferred.tests()
            + " tests; compare it with the statement");
    return inferred.misfits().isEmpty() ? 0 : Fault.EXAMINED_THING_FAILED;
  }

  /** Warns of what the result lacks. */
  static InferredDescription infer(
      Session session, Problem problem, Optional<String> group, TimeBudget budget)
      throws IOException {
    InferredDescription inferred =
        InferredDescription.of(
            new CaseSupply(
                session.machine(), problem, SeedOption.publicSeed(), Optional.empty(), group),
            budget);
    if (!inferred.isComplete()) {
      session
          .console()
          .warn(
              (problem.jury().validator().isComplete()
                      ? "the time ran out"
                      : "the package has no validator that runs here")
                  + ", so the ranges may be too narrow, and the conditions too strict");
    }
    for (String rule : inferred.unwrittenRules()) {
      session
          .console()
          .warn(
              "all tests keep '"
                  + rule
                  + "', so the description has it too; the validator does not enforce it");
    }
    if (!inferred.misfits().isEmpty()) {
      session
          .console()
          .warn("the description does not fit " + Printable.some(inferred.misfits(), 3));
    }
    return inferred;
  }
}

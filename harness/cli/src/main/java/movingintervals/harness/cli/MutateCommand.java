package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.mutate.MutateResult;
import movingintervals.harness.mutate.MutatedSolutions;
import movingintervals.harness.mutate.Mutator;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.search.JuryTests;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Measure how many one-line mutations of the reference the tests catch.",
    footer = "%nExample: contest mutate PROBLEM --seed \"$SECRET\"")
final class MutateCommand extends RunningCommand {
  private static final int MAX_RUNS = 200_000;

  @Parameters(paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Mixin private SeedOption seedOption;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description =
          "Random cases of each small scale to try on a surviving mutant (default: 3000).")
  private int runs = 3000;

  @Option(names = "--all", description = "Mutate every accepted solution, not just the reference.")
  private boolean all;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    Problem problem = session.problems().get(problemName);
    if (runs < 1 || runs > MAX_RUNS) {
      throw Fault.usage("--runs must be between 1 and " + MAX_RUNS);
    }
    Path reference = problem.readReference().file();
    TestSeed seed = seedOption.seed(session.host());
    JudgingMachine machine = session.machine();
    List<TestCase> tests = new TestCache(machine).getAnyway(problem, seed);
    Source source = problem.sourceOf(reference, machine.languages());
    SearchContext context =
        SearchContext.ofMany(
            machine,
            problem,
            tests,
            seed,
            Optional.empty(),
            source,
            new SearchLimits(OptionalLong.of(runs), Optional.empty(), 0, 1),
            JuryTests.NONE);
    MutateResult result;
    try (MutatedSolutions originals =
        all
            ? MutatedSolutions.ofAllAccepted(machine, problem)
            : MutatedSolutions.ofTheReference(machine, problem)) {
      result = new Mutator(context, tests, runs).mutate(originals.all());
    }
    if (json) {
      console.printJson(MutateJson.of(result));
    } else {
      console.print(MutateReport.text(result));
    }
    if (result.fault().isPresent()) {
      throw result.fault().get();
    }
    if (result.mutants().isEmpty()) {
      throw Fault.jury(
          problem.name() + ": no mutant could be made, so the tests were not measured");
    }
    return result.with(MutateResult.Status.HOLE).isEmpty() ? 0 : Fault.EXAMINED_THING_FAILED;
  }
}

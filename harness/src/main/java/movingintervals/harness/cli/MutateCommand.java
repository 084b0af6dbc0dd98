package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.generators.Seed;
import movingintervals.harness.language.Source;
import movingintervals.harness.mutate.Mutation;
import movingintervals.harness.mutate.Mutator;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.stress.CaseSource;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.TestCache;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Measure how many one-line slips of the reference the tests catch.",
    footer = "%nExample: contest mutate PROBLEM --seed \"$SECRET\"")
final class MutateCommand extends Subcommand {
  private static final int MAX_RUNS = 200_000;

  @Parameters(paramLabel = "PROBLEM", description = "A folder name under problems/.")
  private String problemName;

  @Mixin private SeedOption seedOption;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Cases of each small scale for a survivor (default: 3000).")
  private int runs = 3000;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Mixin private RunOptions runOptions;

  @Override
  int run(Host host, Console console) throws IOException {
    Problem problem = problems(host).get(problemName);
    if (runs < 1 || runs > MAX_RUNS) {
      throw Fault.usage("--runs must be between 1 and " + MAX_RUNS);
    }
    Path reference =
        problem.readSubmissions().stream()
            .filter(problem::isReference)
            .findAny()
            .orElseThrow()
            .file();
    Seed seed = seedOption.seed(host);
    try (Workspace workspace = Caches.open(host)) {
      Bench bench = runOptions.open(host, problems(host), workspace, List.of());
      Mutation mutation =
          new Mutator(bench.judge(problem, console), bench.compiler(console), workspace, console)
              .mutate(
                  new Source(reference, bench.languages()),
                  new TestCache(workspace, bench.jobs(), console).get(problem, seed),
                  CaseSource.allOf(problem, seed),
                  runs);
      if (json) {
        console.printJson(MutateReport.json(mutation));
      } else {
        console.print(MutateReport.text(mutation));
      }
      if (mutation.fault().isPresent()) {
        throw mutation.fault().get();
      }
      return mutation.with(Mutation.Fate.HOLE).isEmpty() ? 0 : Fault.EXAMINED_THING_FAILED;
    }
  }
}

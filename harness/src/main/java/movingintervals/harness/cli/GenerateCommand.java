package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.generators.Seed;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.OutputFolder;
import movingintervals.harness.testset.TestSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write the tests, their answers and their digests.",
    footer = "%nExample: contest generate --out generated")
final class GenerateCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "Default: all.")
  private List<String> problemNames = new ArrayList<>();

  @Mixin private SeedOption seedOption;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: generated.")
  private Path out = Path.of("generated");

  private record Delivery(TestSet tests, OutputFolder folder) {}

  @Override
  int run(Host host, Console console) throws IOException {
    List<Problem> problems = problems(host).select(problemNames);
    Seed seed = seedOption.secretSeed(host, console);
    int jobs = Runtime.getRuntime().availableProcessors();
    try (Workspace workspace = Caches.open(host)) {
      // Every problem is made and checked before any is written.
      List<Delivery> deliveries = new ArrayList<>();
      for (Problem problem : problems) {
        TestSet tests = TestSet.make(problem, seed, workspace.newFolder(), jobs, console);
        tests.duplicates().forEach(console::warn);
        OutputFolder folder = new OutputFolder(out, problem.name());
        folder.requireWritable(tests.requireFit());
        deliveries.add(new Delivery(tests, folder));
      }
      for (Delivery delivery : deliveries) {
        try {
          delivery.folder().write(delivery.tests());
        } catch (FileSystemException e) {
          throw Fault.usage(Fault.describe(e));
        }
        console.print(delivery.folder().path() + ": " + delivery.tests().tests().size() + " tests");
      }
    }
    return 0;
  }
}

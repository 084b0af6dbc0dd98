package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.Destination;
import movingintervals.harness.output.OutputFolder;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Scheduler;
import movingintervals.harness.testset.TestSet;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write the tests, their answers and their digests.",
    footer = "%nExample: contest generate --out generated")
final class GenerateCommand extends RunningCommand {
  @Parameters(paramLabel = "PROBLEM", description = PROBLEMS)
  private List<String> problemNames = new ArrayList<>();

  @Mixin private SeedOption seedOption;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: generated.")
  private Path out = Path.of("generated");

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    List<Problem> problems = session.problems().select(orCurrent(problemNames));
    TestSeed seed = seedOption.secretSeed(session.host(), problems, console);
    session.hide(List.of(out));
    List<String> written = new ArrayList<>();
    StringBuilder summary = new StringBuilder();
    // Make and check the tests of every problem before writing any of them.
    Map<Path, OutputFolder> folders = new LinkedHashMap<>();
    for (Problem problem : problems) {
      TestSet tests =
          TestSet.make(
              problem,
              seed,
              session.lazyMachine().workspace().newFolder(),
              new Scheduler(runOptions().jobs()),
              console);
      if (problem.follows(Policy.DISTINCT_TESTS)) {
        tests.duplicates().forEach(console::warn);
      }
      Path folder = out.resolve(problem.name());
      String receipt = "." + problem.name() + ".generated";
      Bundle files = tests.requireFit().bundle();
      folders.put(folder, new OutputFolder(folder, out.resolve(receipt), files));
      written.add(receipt);
      Destination.entriesOf(problem.name(), files).forEach(written::add);
      summary.append(folder + ": " + tests.tests().size() + " tests\n");
    }
    Destination destination = seedOption.destination(out, session.host());
    destination.keepFromGit(written);
    for (Map.Entry<Path, OutputFolder> folder : folders.entrySet()) {
      if (folder.getValue().supersedes()) {
        console.note(folder.getKey() + ": replacing different, earlier tests");
      }
      folder.getValue().write(destination.isSecret());
    }
    console.print(summary.toString());
    seedOption.noteIfPublic(session.host(), problems, console);
    return 0;
  }
}

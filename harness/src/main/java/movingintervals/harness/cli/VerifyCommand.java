package movingintervals.harness.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.generators.Seed;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.TestSet;
import movingintervals.harness.verify.Verification;
import movingintervals.harness.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Make and check every test, then hold every submission to its verdict.",
    footer = "%nExample: contest verify --all")
final class VerifyCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "Default: all.")
  private List<String> problemNames = new ArrayList<>();

  @Mixin private SeedOption seedOption;

  @Option(names = "--all", description = "Run failing submissions on the remaining tests too.")
  private boolean allTests;

  @Option(names = "--no-skip", description = "Fail if a submission's compiler is missing.")
  private boolean noSkip;

  @Option(names = "--update-digests", description = "Record the tests' digests as they are now.")
  private boolean updateDigests;

  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  @Mixin private RunOptions runOptions;

  @Override
  int run(Host host, Console console) throws IOException {
    List<Problem> problems = problems(host).select(problemNames);
    Verifier.Options options = new Verifier.Options(allTests, noSkip, digests(host));
    for (Problem problem : problems) {
      // A typo in the last problem should not wait for the first to be judged.
      problem.readPlan();
      problem.readSubmissions();
    }
    Seed seed = seedOption.secretSeed(host, console);
    List<Verification> results = new ArrayList<>();
    try (Workspace workspace = Caches.open(host)) {
      Bench bench = runOptions.open(host, problems(host), workspace, List.of());
      if (!bench.sandbox().works()) {
        console.phase(
            "note: the jury's solutions run without a sandbox: " + bench.sandbox().description());
      }
      for (Problem problem : problems) {
        List<Submission> submissions = problem.readSubmissions();
        TestSet tests = TestSet.make(problem, seed, workspace.newFolder(), bench.jobs(), console);
        Verifier verifier =
            new Verifier(
                bench.judge(problem, console),
                bench.compiler(),
                bench.languages(),
                options,
                console);
        Verification result = verifier.verify(tests, submissions);
        results.add(result);
        if (!json) {
          console.print(VerifyReport.text(result));
        }
      }
    }
    if (json) {
      console.printJson(VerifyReport.json(results));
    }
    return results.stream().allMatch(Verification::ok) ? 0 : Fault.EXAMINED_THING_FAILED;
  }

  private Verifier.Digests digests(Host host) {
    if (seedOption.isDefault(host)) {
      return updateDigests ? Verifier.Digests.UPDATE : Verifier.Digests.COMPARE;
    }
    if (updateDigests) {
      throw Fault.usage("--update-digests is for the default seed; drop --seed and CONTEST_SEED");
    }
    return Verifier.Digests.IGNORE;
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.support.Fault;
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

  @Option(names = "--all", description = "Measure every submission on every test.")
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
    Verifier.Options options = new Verifier.Options(allTests, !allTests, noSkip, digests(host));
    List<Verification> results =
        new Verifying(host, console, runOptions, options)
            .run(
                problems(host),
                problemNames,
                seedOption.secretSeed(host, console),
                result -> {
                  if (!json) {
                    console.print(VerifyReport.text(result));
                  }
                });
    if (json) {
      console.printJson(VerifyReport.json(results));
    }
    return Verifying.exitCode(results);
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

package movingintervals.harness.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Fault;
import movingintervals.harness.verify.Verification;
import movingintervals.harness.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Make and check every test, then check that every submission gets its verdict.",
    footer = "%nExample: contest verify --incremental")
final class VerifyCommand extends RunningCommand {
  @Parameters(paramLabel = "PROBLEM", description = "Default: all.")
  private List<String> problemNames = new ArrayList<>();

  @Mixin private SeedOption seedOption;

  @Option(names = "--all", description = "Run every submission on every test.")
  private boolean allTests;

  @Option(names = "--incremental", description = "Run again only what a change can affect.")
  private boolean incremental;

  @Option(names = "--no-skip", description = "Fail if any submission or check cannot run here.")
  private boolean noSkip;

  @Option(names = "--update-digests", description = "Record the tests' digests as they are now.")
  private boolean updateDigests;

  @Option(names = "--json", description = "Print JSON instead of tables.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    Verifier.Digests digests = digests(session.host());
    List<Problem> problems = session.problems().select(problemNames);
    TestSeed seed = seedOption.secretSeed(session.host(), problems, session.console());
    List<Verification> results =
        new Verifier(
                session.machine(),
                seed,
                allTests ? Verifier.Depth.EVERY_TEST : Verifier.Depth.UNTIL_DECIDED,
                digests,
                noSkip ? Verifier.Unrunnable.FAIL : Verifier.Unrunnable.SKIP,
                incremental ? Verifier.Earlier.REUSE : Verifier.Earlier.IGNORE)
            .verifyAll(
                problems,
                result -> {
                  if (!json) {
                    session.console().print(VerifyReport.text(result, incremental));
                  }
                });
    if (json) {
      session.console().printJson(results.stream().map(VerifyJson::of).toList());
    }
    return VerifyReport.exitCode(results);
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

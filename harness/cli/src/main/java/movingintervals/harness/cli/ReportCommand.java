package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.harden.TestStrength;
import movingintervals.harness.output.SignedFile;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.report.Provenance;
import movingintervals.harness.report.Report;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Shard;
import movingintervals.harness.verify.Verification;
import movingintervals.harness.verify.Verifier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Verify, with every submission on every test, and write one HTML page for the jury.",
    footer = "%nExample: contest report --out report")
final class ReportCommand extends RunningCommand {
  @Parameters(paramLabel = "PROBLEM", description = PROBLEMS)
  private List<String> problemNames = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Default: report.")
  private Path out = Path.of("report");

  @Option(
      names = "--quick",
      description = "Stop a submission at its first failure, as verify does.")
  private boolean quick;

  @Mixin private SeedOption seedOption;

  @Override
  int run(Session session) throws IOException {
    Path file = out.resolve("index.html");
    SignedFile.requireWritable(file);
    boolean publicTests = seedOption.isDefault(session.host());
    List<Problem> problems = session.problems().select(orCurrent(problemNames));
    TestSeed seed = seedOption.secretSeed(session.host(), problems, session.console());
    seedOption.destination(out, session.host()).keepFromGit(List.of(FileTrees.name(file)));
    List<Verification> results =
        new Verifier(
                session.machine(),
                seed,
                quick ? Verifier.Depth.UNTIL_DECIDED : Verifier.Depth.EVERY_TEST,
                publicTests ? Verifier.Digests.COMPARE : Verifier.Digests.IGNORE,
                Verifier.Unrunnable.SKIP,
                Verifier.Earlier.IGNORE,
                Shard.WHOLE)
            .verifyAll(
                problems,
                result -> {
                  session.console().endTable(result.problem().name());
                  session.console().phase(VerifyReport.conclusion(result).strip());
                });
    Map<String, Report.Hardening> strengths = new HashMap<>();
    for (Problem problem : problems) {
      TestStrength.recall(session.machine(), problem, seed)
          .ifPresent(
              known ->
                  strengths.put(
                      problem.name(),
                      new Report.Hardening(known.inWords(), known.unreachedLines())));
    }
    SignedFile.write(
        file,
        Report.html(results, strengths, publicTests, Provenance.now(session.machine(), problems)),
        !publicTests);
    session.console().print(file.toString());
    return VerifyReport.exitCode(results);
  }
}

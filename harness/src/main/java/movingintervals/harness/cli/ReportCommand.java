package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.output.SignedFile;
import movingintervals.harness.report.Report;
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
final class ReportCommand extends Subcommand {
  @Parameters(paramLabel = "PROBLEM", description = "Default: all.")
  private List<String> problemNames = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", description = "Default: report.")
  private Path out = Path.of("report");

  @Option(
      names = "--quick",
      description = "Stop a submission at its first failure, as verify does.")
  private boolean quick;

  @Mixin private SeedOption seedOption;

  @Mixin private RunOptions runOptions;

  @Override
  int run(Host host, Console console) throws IOException {
    Path file = out.resolve("index.html");
    SignedFile.requireWritable(file);
    boolean publicTests = seedOption.isDefault(host);
    Verifier.Options options =
        new Verifier.Options(
            !quick, false, false, publicTests ? Verifier.Digests.COMPARE : Verifier.Digests.IGNORE);
    List<Verification> results =
        new Verifying(host, console, runOptions, options)
            .run(
                problems(host),
                problemNames,
                seedOption.secretSeed(host, console),
                result -> console.phase(VerifyReport.conclusion(result).strip()));
    SignedFile.write(file, Report.html(results, publicTests));
    console.print(file.toString());
    return Verifying.exitCode(results);
  }
}

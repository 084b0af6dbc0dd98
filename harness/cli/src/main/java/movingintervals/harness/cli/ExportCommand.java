package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.document.Pdf;
import movingintervals.harness.export.Exporter;
import movingintervals.harness.export.Target;
import movingintervals.harness.format.Formats;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.ProblemSet;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write each problem as a judge's package: a folder and a zip.",
    footer = "%nExample: contest export --format icpc --out exported")
final class ExportCommand extends RunningCommand {
  @Parameters(
      paramLabel = "PROBLEM",
      description =
          "Default: the problem that you are in. Or else all, with the contest's own files if there is a contest file.")
  private List<String> problemNames = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      description = "icpc (DOMjudge, Kattis), icpc-2025 (BAPCtools), polygon, cms or dmoj.")
  private String formatName = "";

  @Option(names = "--out", paramLabel = "DIR", description = "Default: exported.")
  private Path out = Path.of("exported");

  @Mixin private SeedOption seedOption;

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    Target format = Formats.target(formatName);
    FileTrees.requireWritableFolder(out);
    ProblemSet set = session.problems().problemSet(orCurrent(problemNames), console);
    List<Problem> problems = set.problems();
    TestSeed seed = seedOption.secretSeed(session.host(), problems, console);

    session.hide(List.of(out));
    new Exporter(
            session.machine(),
            seed,
            format,
            seedOption.destination(out, session.host()),
            new Pdf(set.fonts(), session.host().tools(), console))
        .exportAll(
            orCurrent(problemNames).isEmpty()
                ? set
                : new ProblemSet(Optional.empty(), set.entries()),
            paths -> console.print(StringUtils.join(paths, "\n")));
    format.note().ifPresent(note -> console.note(note));
    seedOption.noteIfPublic(session.host(), problems, console);
    return 0;
  }
}

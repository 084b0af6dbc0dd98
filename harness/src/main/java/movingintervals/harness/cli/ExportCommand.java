package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import movingintervals.harness.export.Exporter;
import movingintervals.harness.format.Format;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Fault;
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
  @Parameters(paramLabel = "PROBLEM", description = "Default: all.")
  private List<String> problemNames = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      required = true,
      description = "icpc (DOMjudge, Kattis), icpc-2025 (BAPCtools), polygon or cms.")
  private String formatName = "";

  @Option(names = "--out", paramLabel = "DIR", description = "Default: exported.")
  private Path out = Path.of("exported");

  @Mixin private SeedOption seedOption;

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    Format format = Format.named(formatName);
    FileTrees.requireWritableFolder(out);
    List<Problem> problems = session.problems().select(problemNames);
    TestSeed seed = seedOption.secretSeed(session.host(), problems, console);
    Set<String> names = new HashSet<>();
    for (Problem problem : problems) {
      if (!names.add(format.nameOf(problem))) {
        throw Fault.usage(
            problem.folder()
                + ": another problem is also named "
                + format.nameOf(problem)
                + " in this format");
      }
      if (out.resolve(format.nameOf(problem))
          .toAbsolutePath()
          .normalize()
          .equals(problem.folder().toAbsolutePath().normalize())) {
        throw Fault.usage(
            problem.folder() + ": the export would take its place; choose another --out");
      }
      format.caveat(problem).ifPresent(caveat -> console.warn(problem.name() + ": " + caveat));
    }
    session.hide(List.of(out));
    new Exporter(session.machine(), seed, format::nameOf, format::layOut, out)
        .exportAll(problems, paths -> console.print(StringUtils.join(paths, "\n")));
    seedOption.noteIfPublic(session.host(), problems, console);
    return 0;
  }
}

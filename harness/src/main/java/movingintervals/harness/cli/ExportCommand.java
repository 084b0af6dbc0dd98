package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.generators.Seed;
import movingintervals.harness.document.Statement;
import movingintervals.harness.export.Exporter;
import movingintervals.harness.export.Format;
import movingintervals.harness.output.Bundle;
import movingintervals.harness.output.OutputFolder;
import movingintervals.harness.output.Zip;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Workspace;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write each problem as a judge's package: a folder and a zip.",
    footer = "%nExample: contest export --format icpc --out exported")
final class ExportCommand extends Subcommand {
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

  @Mixin private RunOptions runOptions;

  private record Delivery(String name, Bundle files, OutputFolder folder) {}

  @Override
  int run(Host host, Console console) throws IOException {
    Format format = Format.named(formatName);
    FileTrees.requireWritableFolder(out);
    Seed seed = seedOption.secretSeed(host, console);
    List<Statement> statements = new ArrayList<>();
    for (Problem problem : problems(host).select(problemNames)) {
      format.requireName(problem);
      format.caveat(problem).ifPresent(caveat -> console.warn(problem.name() + ": " + caveat));
      problem.readSubmissions();
      statements.add(Statement.of(problem));
    }
    try (Workspace workspace = Caches.open(host)) {
      Bench bench = runOptions.open(host, problems(host), workspace, List.of(out));
      // Every problem is made and checked before any is written.
      List<Delivery> deliveries = new ArrayList<>();
      for (Statement statement : statements) {
        Problem problem = statement.problem();
        List<TestCase> tests = new TestCache(workspace, bench.jobs(), console).get(problem, seed);
        Exporter exporter =
            new Exporter(
                workspace,
                bench.judge(problem, console),
                bench.compiler(console),
                bench.languages(),
                console);
        deliveries.add(
            prepare(problem.name(), exporter.export(format, statement, tests), workspace));
      }
      for (Delivery delivery : deliveries) {
        if (delivery.folder().supersedes()) {
          console.phase(
              "note: " + out.resolve(delivery.name()) + ": replacing a different, earlier export");
        }
        delivery.folder().write();
        warnOfStrays(out.resolve(delivery.name()), delivery.files(), console);
        console.print(out.resolve(delivery.name()) + "\n" + out.resolve(delivery.name() + ".zip"));
      }
    }
    seedOption.noteIfPublic(host, console);
    return 0;
  }

  private Delivery prepare(String name, Bundle files, Workspace workspace) throws IOException {
    Path archive = workspace.newFolder().resolve("archive");
    Zip.write(files, archive);
    Bundle both = new Bundle().addAll(name + "/", files).copy(name + ".zip", archive);
    return new Delivery(
        name, files, new OutputFolder(out, out.resolve("." + name + ".exported"), both));
  }

  private static void warnOfStrays(Path folder, Bundle files, Console console) throws IOException {
    FileTrees.filesBelow(folder).stream()
        .filter(file -> !files.paths().contains(folder.relativize(file).toString()))
        .findFirst()
        .ifPresent(file -> console.warn(file + " is not part of the export, and not in its zip"));
  }
}

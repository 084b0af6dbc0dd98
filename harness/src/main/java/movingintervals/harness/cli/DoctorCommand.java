package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Toolchain;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.support.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Show this machine's compilers, sandbox, measuring method and speed.",
    footer = "%nExample: contest doctor")
final class DoctorCommand extends Subcommand {
  @Mixin private RunOptions runOptions;

  @Override
  int run(Host host, Console console) throws IOException {
    try (Workspace workspace = Caches.open(host)) {
      Bench bench = runOptions.open(host, problems(host), workspace, List.of());
      Table table = new Table("ll");
      for (Language language : bench.languages().all()) {
        table.row(language.name(), describe(bench, language));
      }
      Sandbox sandbox = bench.sandbox();
      Runner runner = sandbox.runner();
      table.row("sandbox", (sandbox.works() ? "" : "NONE: ") + sandbox.description());
      table.row(
          "measuring",
          runner.isExact()
              ? "exact: the kernel's accounts (wait4), with /proc sampled to enforce the limits"
              : "approximate: CPU time in 10 ms steps, and memory sampled with ps");
      long stackKiB = runner.maxStackKiB();
      table.row(
          "stack",
          stackKiB == Long.MAX_VALUE
              ? "as deep as memory allows"
              : "at most " + stackKiB + " KiB in native code; raise 'ulimit -H -s' for more");
      table.row("cores", bench.jobs());
      table.row("cache", workspace.root());
      console.status("timing a fixed workload");
      table.row("speed", bench.speedProbe(console).describe());
      console.print(table.text());
    }
    return 0;
  }

  private static String describe(Bench bench, Language language) throws IOException {
    Optional<Path> tool = bench.languages().toolchain(language).map(Toolchain::tool);
    if (tool.isEmpty()) {
      return "MISSING: " + language.install();
    }
    for (String asking : List.of("--version", "-version", "version")) {
      Optional<String> version = bench.tools().firstLineOf(List.of(tool.get().toString(), asking));
      if (version.isPresent()) {
        return tool.get() + "  " + version.get();
      }
    }
    return tool.get().toString();
  }
}

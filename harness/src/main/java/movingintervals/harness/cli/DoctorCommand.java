package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import movingintervals.harness.judge.SpeedProbe;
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
      table.row(
          "speed",
          describe(SpeedProbe.cpuMs(workspace, bench.languages(), bench.compiler(), runner)));
      console.print(table.text());
    }
    return 0;
  }

  private static String describe(Bench bench, Language language) throws IOException {
    Optional<Path> tool = bench.languages().toolchain(language).map(Toolchain::tool);
    if (tool.isEmpty()) {
      return "MISSING: " + language.install();
    }
    Optional<String> version =
        bench.tools().firstLineOf(List.of(tool.get().toString(), "--version"));
    return tool.get() + version.map(text -> "  " + text).orElse("");
  }

  private static String describe(long cpuMs) {
    double ratio = (double) cpuMs / SpeedProbe.REFERENCE_MS;
    String advice =
        ratio > SpeedProbe.TOLERANCE
            ? String.format(
                Locale.ROOT, "too slow for the stated limits; use --time-scale %.1f", ratio)
            : ratio < 1 / SpeedProbe.TOLERANCE
                ? String.format(
                    Locale.ROOT,
                    "slow solutions may pass here; use --time-scale %.1f",
                    Math.max(0.1, ratio))
                : "suits the stated limits";
    return String.format(
        Locale.ROOT,
        "%d ms for the fixed workload, %.2f times the reference: %s",
        cpuMs,
        ratio,
        advice);
  }
}

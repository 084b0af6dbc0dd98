package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Toolchain;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.run.Runner;
import movingintervals.harness.run.Sandbox;
import movingintervals.harness.support.Event;
import picocli.CommandLine.Command;

@Command(
    description = "Show this machine's compilers, sandbox, measuring method and speed.",
    footer = "%nExample: contest doctor")
final class DoctorCommand extends RunningCommand {

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    JudgingMachine machine = session.machine();
    Table table = new Table("ll");
    for (Language language : machine.languages().all()) {
      table.row(language.name(), describe(machine, language));
    }
    Sandbox sandbox = machine.sandbox();
    Runner runner = sandbox.runner();
    table.row("sandbox", (sandbox.works() ? "" : "NONE: ") + sandbox.description());
    if (sandbox.state() == Sandbox.State.MISSING) {
      table.row(
          "", "only the solutions that ship with the tool run, unless you give --sandbox off");
    }
    sandbox.gaps().forEach(gap -> table.row("", "it does not stop " + gap));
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
    table.row("cores", machine.jobs());
    table.row("cache", machine.workspace().root());
    console.begin(Event.Step.TIMING_THE_MACHINE, "");
    table.row("speed", machine.speedProbe().describe());
    console.print(table.text());
    return 0;
  }

  private static String describe(JudgingMachine machine, Language language) throws IOException {
    Optional<Path> tool = machine.languages().toolchain(language).map(Toolchain::tool);
    if (tool.isEmpty()) {
      return "MISSING: " + language.install();
    }
    for (String asking : List.of("--version", "-version", "version")) {
      // A compiler that runs on a JVM may begin with that JVM's warnings.
      Optional<String> version =
          machine
              .tools()
              .run(List.of(tool.get().toString(), asking))
              .filter(reply -> reply.exitCode() == 0)
              .flatMap(
                  reply ->
                      (reply.stdout() + reply.stderr())
                          .lines()
                          .filter(line -> !line.isBlank() && !line.contains("warning:"))
                          .findFirst());
      if (version.isPresent()) {
        return tool.get() + "  " + version.get();
      }
    }
    return tool.get().toString();
  }
}

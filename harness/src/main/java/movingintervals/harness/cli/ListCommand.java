package movingintervals.harness.cli;

import java.io.IOException;
import java.util.List;
import movingintervals.harness.problem.Problem;
import picocli.CommandLine.Command;

@Command(description = "List the problems.", footer = "%nExample: contest list")
final class ListCommand extends Subcommand {
  @Override
  int run(Host host, Console console) throws IOException {
    Table table = new Table("llrrrr");
    table.row("problem", "title", "time", "memory", "tests", "submissions");
    for (Problem problem : problems(host).select(List.of())) {
      table.row(
          problem.name(),
          problem.title(),
          problem.limits().timeMs() + " ms",
          problem.limits().memoryMiB() + " MiB",
          problem.readPlan().size(),
          problem.readSubmissions().size());
    }
    console.print(table.text());
    return 0;
  }
}

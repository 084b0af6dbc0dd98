package movingintervals.harness.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.format.Problems;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import picocli.CommandLine.Command;

@Command(description = "List the problems.", footer = "%nExample: contest list")
final class ListCommand extends Subcommand {
  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    Table table = new Table("llrrrr");
    table.row("problem", "title", "time", "memory", "tests", "submissions");
    Problems problems = session.problems();
    List<Fault> faults = new ArrayList<>();
    for (String name : problems.names()) {
      try {
        Problem problem = problems.get(name);
        table.row(
            name,
            problem.title(),
            problem.timing().inferred() ? "inferred" : problem.limits().timeMs() + " ms",
            problem.limits().memoryMiB() + " MiB",
            problem.readPlan().size(),
            problem.readSubmissions().size());
      } catch (Fault unfinished) {
        table.row(name, "(cannot be read)");
        faults.add(unfinished);
      }
    }
    console.print(table.text());
    faults.forEach(fault -> console.error(fault.getMessage()));
    return faults.stream().mapToInt(Fault::exitCode).max().orElse(0);
  }
}

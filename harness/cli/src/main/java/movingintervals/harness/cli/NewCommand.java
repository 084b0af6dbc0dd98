package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.format.own.NewProblem;
import movingintervals.harness.support.Printable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Write a small, whole problem to start from.",
    footer = "%nExample: contest new stretch --language python")
final class NewCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "NAME", description = "The name of its folder.")
  private String name;

  @Option(
      names = "--language",
      paramLabel = "LANGUAGE",
      description = "cpp (default), java or python.")
  private NewProblem.Template template = NewProblem.Template.CPP;

  @Override
  int run(Session session) throws IOException {
    boolean here = problemsFolder().isEmpty() && session.host().isInstalled();
    Path folder = NewProblem.write(here ? Path.of(".") : session.problems().root(), name, template);
    session.console().print(folder.toString());
    String argument =
        here || problemsFolder().isPresent()
            ? Path.of(".").resolve(folder.normalize()).toString()
            : name;
    session.console().phase("Next: " + Printable.command(List.of("contest", "verify", argument)));
    return 0;
  }
}

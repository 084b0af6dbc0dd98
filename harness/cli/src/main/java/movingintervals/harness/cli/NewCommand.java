package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.format.own.NewProblem;
import movingintervals.harness.support.Fault;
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
  private NewProblem.TemplateLanguage language = NewProblem.TemplateLanguage.CPP;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description = "plain (default), checker, interactive, subtasks, grader or output-only.")
  private NewProblem.Kind kind = NewProblem.Kind.PLAIN;

  @Override
  int run(Session session) throws IOException {
    Optional<Path> contest =
        problemsFolder().isPresent()
            ? Optional.empty()
            : session.problems().folderOfTheContestsProblems();
    boolean here = contest.isEmpty() && problemsFolder().isEmpty() && session.host().isInstalled();
    Path folder =
        NewProblem.write(
            contest.orElse(here ? Path.of(".") : session.problems().root()), name, kind, language);
    session.console().print(folder.toString());
    if (contest.isPresent()) {
      try {
        session.problems().addToTheContest(folder);
      } catch (Fault unchanged) {
        session
            .console()
            .warn(name + " is not in the contest until you add it: " + unchanged.getMessage());
      }
    }
    String argument =
        here || problemsFolder().isPresent()
            ? Path.of(".").resolve(folder.normalize()).toString()
            : name;
    session.console().phase("Next: " + Printable.command(List.of("contest", "verify", argument)));
    return 0;
  }
}

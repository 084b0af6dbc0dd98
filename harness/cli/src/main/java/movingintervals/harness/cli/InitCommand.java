package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import movingintervals.harness.format.own.NewContest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Make a contest's repository: contest.yaml, .gitignore and a CI workflow.",
    footer = "%nExample: contest init spring-cup")
final class InitCommand extends Subcommand {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "DIR",
      description = "Default: this folder.")
  private Path folder = Path.of(".");

  @Override
  int run(Session session) throws IOException {
    NewContest.write(folder, session.console())
        .forEach(file -> session.console().print(file.toString()));
    session.console().phase("Next, in that folder: contest new NAME");
    return 0;
  }
}

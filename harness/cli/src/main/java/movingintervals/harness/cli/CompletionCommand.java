package movingintervals.harness.cli;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import movingintervals.harness.format.Formats;
import movingintervals.harness.format.Problems;
import movingintervals.harness.support.Fault;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

@Command(
    description = "Print a completion script for bash and zsh.",
    footer = "%nExample: source <(contest completion)")
final class CompletionCommand extends Subcommand {
  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    // The names go into a shell script, so only names without special characters are offered.
    List<String> problemNames =
        namesOf(session.problems()).stream().filter(name -> name.matches("[\\w.-]+")).toList();
    Map<String, List<String>> choices =
        Map.of(
            "PROBLEM", problemNames,
            "FORMAT", Formats.labels(),
            "MODE", List.of("auto", "require", "bubblewrap", "landlock", "off"));
    CommandLine parser = RootCommand.parser(Commands.NAMES);
    parser.getSubcommands().values().forEach(command -> offer(command.getCommandSpec(), choices));
    console.print(AutoComplete.bash(parser.getCommandName(), parser));
    return 0;
  }

  /** Sets the completion candidates of each argument and option whose label is a key of the map. */
  private static void offer(CommandSpec command, Map<String, List<String>> choices) {
    for (PositionalParamSpec argument : List.copyOf(command.positionalParameters())) {
      if (choices.containsKey(argument.paramLabel())) {
        command
            .remove(argument)
            .add(
                argument.toBuilder()
                    .completionCandidates(choices.get(argument.paramLabel()))
                    .build());
      }
    }
    for (OptionSpec option : List.copyOf(command.options())) {
      if (choices.containsKey(option.paramLabel())) {
        command
            .remove(option)
            .add(option.toBuilder().completionCandidates(choices.get(option.paramLabel())).build());
      }
    }
  }

  private static List<String> namesOf(Problems problems) throws IOException {
    try {
      return problems.names();
    } catch (Fault none) {
      return List.of();
    }
  }
}

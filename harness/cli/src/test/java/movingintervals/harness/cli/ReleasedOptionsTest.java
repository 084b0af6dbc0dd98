package movingintervals.harness.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import movingintervals.harness.released.Listing;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** A command line that a release understood is still understood. */
class ReleasedOptionsTest extends CommandTestBase {
  private final Listing today = new Listing();

  @Test
  void commandsKeepTheirOptionsAndPositionals() throws IOException {
    CommandLine parser = RootCommand.parser(Commands.NAMES);
    list("contest", parser.getCommandSpec());
    parser.getSubcommands().forEach((name, command) -> list(name, command.getCommandSpec()));
    today.assertKeepsReleased(
        "options.txt", "A released command line would break. Keep the old form as an alias.");
  }

  private void list(String command, CommandSpec spec) {
    for (OptionSpec option : spec.options()) {
      for (String name : option.names()) {
        list(command, name, option);
      }
    }
    for (PositionalParamSpec positional : spec.positionalParameters()) {
      list(command, "positional " + positional.index(), positional);
      // One that has become optional can still be given.
      if (positional.arity().toString().equals("0..1")) {
        today.add(command, "positional " + positional.index() + " takes 1, required");
      }
    }
  }

  private void list(String command, String name, ArgSpec argument) {
    today.add(
        command,
        name
            + " takes "
            + argument.arity()
            + (argument.required() ? ", required" : "")
            + (argument.isMultiValue() ? ", repeatable" : "")
            + (argument.splitRegex().isEmpty() ? "" : ", split at " + argument.splitRegex()));
    if (argument.required()) {
      today.add(command, Listing.DEMANDS + name);
    }
    acceptedWords(command, name, argument).forEach(word -> today.add(command, name + " = " + word));
  }

  /** Tries each word as the manual spells it, since a converter may disagree with the spec. */
  private List<String> acceptedWords(String command, String name, ArgSpec argument) {
    List<String> candidates = new ArrayList<>();
    Predicate<String> accepted;
    if (command.equals("export") && name.equals("--format")) {
      // The parser takes any text here. The command objects to the format before the problem.
      candidates.addAll(List.of(String.join(" ", argument.description()).split("[^\\w-]+")));
      accepted = word -> contest(command, "absent", name, word).is(2).err().contains("absent");
    } else if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(candidates::add);
      String prefix = argument.isOption() ? name + "=" : "";
      accepted = word -> contest(command, prefix + word, "--help").exitCode() == 0;
    } else {
      return List.of();
    }
    // Candidates that are mere suggestions, such as problems' names, restrict nothing.
    if (accepted.test("nonsense")) {
      return List.of();
    }
    return candidates.stream().map(word -> word.toLowerCase(Locale.ROOT)).filter(accepted).toList();
  }
}

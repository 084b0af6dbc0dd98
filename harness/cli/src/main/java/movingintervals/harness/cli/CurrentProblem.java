package movingintervals.harness.cli;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.format.Problems;
import movingintervals.harness.support.Fault;
import org.apache.commons.lang3.ArrayUtils;
import picocli.CommandLine;

/** Lets a user leave out the argument PROBLEM while the working folder lies in that problem. */
final class CurrentProblem {
  private CurrentProblem() {}

  /**
   * The arguments, with the current problem after the command if they need a problem and name none.
   */
  static String[] addedTo(String[] args, Host host, Console console) {
    Optional<String> current = Problems.current();
    if (current.isEmpty() || args.length == 0 || !Commands.NAMES.contains(args[0])) {
      return args;
    }
    CommandLine parser = RootCommand.parser(List.of(args[0]));
    CommandLine.Model.CommandSpec spec =
        parser.getSubcommands().values().iterator().next().getCommandSpec();
    Optional<CommandLine.Model.PositionalParamSpec> first =
        spec.positionalParameters().stream()
            .filter(one -> one.paramLabel().equals("PROBLEM") && !one.isMultiValue())
            .findFirst();
    // The real parse reports any mistake.
    parser.getCommandSpec().parser().collectErrors(true);
    spec.parser().collectErrors(true);
    parser.parseArgs(args);
    Subcommand command = (Subcommand) spec.userObject();
    return first.isEmpty()
            || !command.needsAProblem()
            || namesAProblem(first.get().stringValues(), command, host, console)
        ? args
        : ArrayUtils.insert(1, args, current.get());
  }

  private static boolean namesAProblem(
      List<String> given, Subcommand command, Host host, Console console) {
    try {
      return !given.isEmpty()
          && command.inNewSession(host, console, session -> session.problems().has(given.get(0)));
    } catch (Fault | IOException unreadable) {
      return false; // the command meets the same fault, and reports it
    }
  }
}

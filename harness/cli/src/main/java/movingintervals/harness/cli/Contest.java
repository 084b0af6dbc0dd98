package movingintervals.harness.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.Arrays;
import java.util.List;
import movingintervals.arrange.BadInputException;
import movingintervals.harness.format.Problems;
import movingintervals.harness.support.Fault;

/** Runs a command, and turns every error into an exit code. */
final class Contest {
  static final int INTERRUPTED = 130;

  private Contest() {}

  static int run(Host host, String... args) {
    Console console = new Console(host);
    String name = args.length > 0 ? args[0] : "";
    if (args.length > 1
        && Commands.NAMES.contains(name)
        && hasNoOption(args)
        && Problems.current().isEmpty()) {
      Subcommand command = Commands.create(name);
      if (command.parseWithoutOptions(List.of(args).subList(1, args.length))) {
        return execute(command, host, console);
      }
    }
    // Adding a command to the parser slows every start, so add only the command that is called.
    return RootCommand.parseAndRun(
        Commands.NAMES.contains(name) ? List.of(name) : Commands.NAMES, host, console, args);
  }

  private static boolean hasNoOption(String[] args) {
    return Arrays.stream(args).noneMatch(word -> word.startsWith("-") && !word.equals("-"));
  }

  static int execute(Subcommand command, Host host, Console console) {
    try {
      return command.run(host, console);
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      return INTERRUPTED;
    } catch (IOException | RuntimeException | Error e) {
      if (Thread.interrupted()) {
        return INTERRUPTED;
      }
      Fault fault = asFault(e);
      console.error(fault.getMessage());
      if (host.variable("CONTEST_DEBUG").isPresent()) {
        e.printStackTrace(host.err());
      }
      return command.exitCodeOfFault(fault.exitCode());
    } finally {
      console.eraseStatus();
    }
  }

  private static Fault asFault(Throwable failure) {
    if (failure instanceof Fault fault) {
      return fault;
    }
    if (failure instanceof BadInputException) {
      return Fault.usage(String.valueOf(failure.getMessage()));
    }
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    return cause instanceof IOException io
        ? Fault.jury(Fault.describe(io))
        : Fault.jury("internal fault: " + failure + " (CONTEST_DEBUG=1 shows where)");
  }
}

package movingintervals.harness.cli;

import java.util.List;
import movingintervals.harness.support.Fault;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The parser of the command line, with the options that every command has. */
@Command(
    name = "contest",
    description = "Prepares, checks and judges the problems of a programming contest.",
    synopsisSubcommandLabel = "COMMAND",
    scope = ScopeType.INHERIT,
    versionProvider = RootCommand.Version.class,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    sortOptions = false)
final class RootCommand {

  /** Reads the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"contest " + RootCommand.class.getPackage().getImplementationVersion()};
    }
  }

  // picocli's own help options have placeholders in their names, and this parser does not fill in
  // placeholders.
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version.")
  boolean version;

  private RootCommand() {}

  static int parseAndRun(List<String> commands, Host host, Console console, String[] args) {
    CommandLine parser = parser(commands).setOut(host.out()).setErr(host.err());
    try {
      CommandLine.ParseResult parsed =
          parser.parseArgs(CurrentProblem.addedTo(args, host, console));
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        parser.usage(host.err());
        return Fault.BAD_USAGE;
      }
      return Contest.execute(
          (Subcommand) parsed.subcommand().commandSpec().userObject(), host, console);
    } catch (ParameterException e) {
      CommandLine failed = e.getCommandLine();
      console.error(UsageErrors.explain(e));
      return failed.getCommand() instanceof Subcommand command
          ? command.exitCodeOfFault(Fault.BAD_USAGE)
          : Fault.BAD_USAGE;
    }
  }

  static CommandLine parser(List<String> commands) {
    CommandLine parser = new CommandLine(new RootCommand());
    commands.forEach(name -> parser.addSubcommand(name, Commands.create(name)));
    // A seed or a file name may begin with '@' or hold '${'.
    return parser
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setInterpolateVariables(false);
  }
}

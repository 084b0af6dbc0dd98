package movingintervals.harness.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.util.List;
import java.util.function.Supplier;
import movingintervals.harness.support.Fault;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** Parses the command line, runs the command, and turns whatever goes wrong into an exit code. */
@Command(
    name = "contest",
    description = "Prepares, checks and judges the problems of this package.",
    synopsisSubcommandLabel = "COMMAND",
    scope = ScopeType.INHERIT,
    versionProvider = Contest.Version.class,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100,
    sortOptions = false)
final class Contest {
  static final int INTERRUPTED = 130;

  private record Entry(String name, Supplier<Subcommand> create) {}

  private static final List<Entry> COMMANDS =
      List.of(
          new Entry("verify", VerifyCommand::new),
          new Entry("generate", GenerateCommand::new),
          new Entry("judge", JudgeCommand::new),
          new Entry("stress", StressCommand::new),
          new Entry("mutate", MutateCommand::new),
          new Entry("export", ExportCommand::new),
          new Entry("statement", StatementCommand::new),
          new Entry("report", ReportCommand::new),
          new Entry("validate", ValidateCommand::new),
          new Entry("check", CheckCommand::new),
          new Entry("solve", SolveCommand::new),
          new Entry("arrange", ArrangeCommand::new),
          new Entry("reduce", ReduceCommand::new),
          new Entry("list", ListCommand::new),
          new Entry("doctor", DoctorCommand::new),
          new Entry("completion", CompletionCommand::new));

  /** Reads the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"contest " + Contest.class.getPackage().getImplementationVersion()};
    }
  }

  // The parser's own help options have placeholders in their names, which it may not fill in here.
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

  private Contest() {}

  static int run(Host host, String... args) {
    Console console = new Console(host);
    // Describing a command costs time at every start, so describe only the one that is called.
    List<Entry> called =
        COMMANDS.stream().filter(entry -> args.length > 0 && entry.name().equals(args[0])).toList();
    CommandLine parser = called.isEmpty() ? fullParser() : parser(called);
    parser.setOut(host.out()).setErr(host.err()).setCaseInsensitiveEnumValuesAllowed(true);
    // A seed or a file name may begin with '@' or hold '${'.
    parser.setExpandAtFiles(false).setInterpolateVariables(false);
    try {
      CommandLine.ParseResult parsed = parser.parseArgs(args);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        parser.usage(host.err());
        return Fault.BAD_USAGE;
      }
      return execute((Subcommand) parsed.subcommand().commandSpec().userObject(), host, console);
    } catch (ParameterException e) {
      CommandLine failed = e.getCommandLine();
      console.error(
          e.getMessage() + "\nTry '" + failed.getCommandSpec().qualifiedName() + " --help'.");
      return failed.getCommand() instanceof Subcommand command
          ? command.exitCodeOfFault(Fault.BAD_USAGE)
          : Fault.BAD_USAGE;
    }
  }

  static CommandLine fullParser() {
    return parser(COMMANDS);
  }

  private static CommandLine parser(List<Entry> commands) {
    CommandLine parser = new CommandLine(new Contest());
    commands.forEach(entry -> parser.addSubcommand(entry.name(), entry.create().get()));
    return parser;
  }

  private static int execute(Subcommand command, Host host, Console console) {
    try {
      return command.run(host, console);
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      return INTERRUPTED;
    } catch (IOException | RuntimeException | VirtualMachineError | LinkageError e) {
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
    Throwable cause = failure instanceof UncheckedIOException ? failure.getCause() : failure;
    return cause instanceof IOException io
        ? Fault.jury(Fault.describe(io))
        : Fault.jury("internal fault: " + failure + " (CONTEST_DEBUG=1 shows where)");
  }
}

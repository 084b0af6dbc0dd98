package movingintervals.harness.cli;

import java.util.List;

/** The commands by name. A switch loads only the requested class; a map would load all of them. */
final class Commands {
  /** In the order in which the help lists them. */
  static final List<String> NAMES =
      List.of(
          "init",
          "new",
          "verify",
          "run",
          "judge",
          "time",
          "plan",
          "describe",
          "generate",
          "stress",
          "mutate",
          "harden",
          "export",
          "statement",
          "report",
          "validate",
          "check",
          "solve",
          "arrange",
          "reduce",
          "list",
          "doctor",
          "completion");

  private Commands() {}

  static Subcommand create(String name) {
    return switch (name) {
      case "init" -> new InitCommand();
      case "run" -> new RunCommand();
      case "time" -> new TimeCommand();
      case "plan" -> new PlanCommand();
      case "describe" -> new DescribeCommand();
      case "new" -> new NewCommand();
      case "verify" -> new VerifyCommand();
      case "generate" -> new GenerateCommand();
      case "judge" -> new JudgeCommand();
      case "stress" -> new StressCommand();
      case "mutate" -> new MutateCommand();
      case "harden" -> new HardenCommand();
      case "export" -> new ExportCommand();
      case "statement" -> new StatementCommand();
      case "report" -> new ReportCommand();
      case "validate" -> new ValidateCommand();
      case "check" -> new CheckCommand();
      case "solve" -> new SolveCommand();
      case "arrange" -> new ArrangeCommand();
      case "reduce" -> new ReduceCommand();
      case "list" -> new ListCommand();
      case "doctor" -> new DoctorCommand();
      case "completion" -> new CompletionCommand();
      default -> throw new IllegalArgumentException(name);
    };
  }
}

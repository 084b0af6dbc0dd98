package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Validation;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check inputs byte for byte.",
    footer = "%nExample: contest validate PROBLEM *.in")
final class ValidateCommand extends RunningCommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "An input, or a folder of .in files. Default: stdin.")
  private List<Path> files = new ArrayList<>();

  @Override
  boolean parseWithoutOptions(List<String> arguments) {
    problemName = arguments.get(0);
    files = arguments.stream().skip(1).map(Path::of).toList();
    return true;
  }

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    Problem problem = session.problems().get(problemName);
    InputValidator validator = problem.jury().validator();
    if (!validator.isComplete()) {
      throw Fault.jury(
          problemName
              + (validator.code().isEmpty()
                  ? ": has no input validator that this machine can run"
                  : ": cannot be validated in full, as " + validator.missing().get(0).describe()));
    }
    int exitCode = 0;
    List<Path> inputs = new ArrayList<>();
    for (Path path : files.isEmpty() ? List.of(STDIN) : files) {
      inputs.addAll(inputsAt(path));
    }
    for (Path file : inputs) {
      byte[] input;
      try {
        input = read(session.host(), file);
      } catch (Fault unreadable) {
        console.error(unreadable.getMessage());
        exitCode = Math.max(exitCode, unreadable.exitCode());
        continue;
      }
      if (validator.validate(Data.of(input), nameOf(file), problem.optionsFor(file))
          instanceof Validation.Invalid invalid) {
        console.print(nameOf(file) + ": " + invalid.explainedFor(Data.of(input)));
        exitCode = Math.max(exitCode, Fault.EXAMINED_THING_FAILED);
      } else {
        console.print(nameOf(file) + ": valid");
      }
    }
    return exitCode;
  }
}

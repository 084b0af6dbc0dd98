package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.validators.InvalidInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
    description = "Check inputs byte for byte.",
    footer = "%nExample: contest validate PROBLEM *.in")
final class ValidateCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A folder name under problems/.")
  private String problemName;

  @Parameters(
      index = "1..*",
      paramLabel = "FILE",
      description = "An input, or a folder of .in files. Default: stdin.")
  private List<Path> files = new ArrayList<>();

  @Override
  boolean takesPlain(List<String> arguments) {
    problemName = arguments.get(0);
    files = arguments.stream().skip(1).map(Path::of).toList();
    return true;
  }

  @Override
  int run(Host host, Console console) throws IOException {
    Problem problem = problems(host).get(problemName);
    int exitCode = 0;
    List<Path> inputs = new ArrayList<>();
    for (Path path : files.isEmpty() ? List.of(STDIN) : files) {
      inputs.addAll(inputsAt(path));
    }
    for (Path file : inputs) {
      try {
        problem.validate(read(host, file));
        console.print(nameOf(file) + ": valid");
      } catch (InvalidInputException e) {
        console.print(nameOf(file) + ": " + e.getMessage());
        exitCode = Math.max(exitCode, Fault.EXAMINED_THING_FAILED);
      } catch (Fault unreadable) {
        console.error(unreadable.getMessage());
        exitCode = Math.max(exitCode, unreadable.exitCode());
      }
    }
    return exitCode;
  }
}

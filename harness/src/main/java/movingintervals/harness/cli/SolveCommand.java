package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.output.SignedFile;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the answer to an input, however it was saved.",
    footer = "%nExample: contest solve PROBLEM my.in --explain")
final class SolveCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A folder name under problems/.")
  private String problemName;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "Default: stdin.")
  private Path file = STDIN;

  @Option(names = "--explain", description = "List and sketch the moves after the answer.")
  private boolean explain;

  @Option(names = "--svg", paramLabel = "OUT", description = "Draw before and after as a picture.")
  private @Nullable Path svgFile;

  @Override
  boolean takesPlain(List<String> arguments) {
    problemName = arguments.get(0);
    file = arguments.size() > 1 ? Path.of(arguments.get(1)) : STDIN;
    return arguments.size() <= 2;
  }

  @Override
  int run(Host host, Console console) throws IOException {
    Problem problem = problems(host).get(problemName);
    String input = problem.normalize(nameOf(file), read(host, file));
    console.print(problem.solver().answer(input));
    if (explain) {
      console.print(problem.solver().explain(input));
      problem.solver().sketch(input).ifPresent(sketch -> console.print("\n" + sketch));
    }
    if (svgFile != null) {
      String picture =
          problem
              .solver()
              .picture(input)
              .orElseThrow(
                  () -> Fault.usage(nameOf(file) + ": " + problem.solver().whyNoPicture(input)));
      SignedFile.write(svgFile, picture);
    }
    return 0;
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.output.SignedFile;
import movingintervals.harness.problem.Explainer;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.CaseMaker;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Print the answer to an input. Spacing and line ends do not matter.",
    footer = "%nExample: contest solve PROBLEM my.in --explain")
final class SolveCommand extends RunningCommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "Default: stdin.")
  private Path file = STDIN;

  @Option(names = "--explain", description = "List and sketch the moves after the answer.")
  private boolean explain;

  @Option(names = "--svg", paramLabel = "OUT", description = "Draw before and after as a picture.")
  private @Nullable Path svgFile;

  @Override
  boolean parseWithoutOptions(List<String> arguments) {
    problemName = arguments.get(0);
    file = arguments.size() > 1 ? Path.of(arguments.get(1)) : STDIN;
    return arguments.size() <= 2;
  }

  @Override
  int run(Session session) throws IOException {
    Console console = session.console();
    Problem problem = session.problems().get(problemName);
    Data data =
        new CaseMaker(problem)
            .tidied(nameOf(file), read(session.host(), file), problem.jury().usualOptions());
    console.print(
        problem
            .jury()
            .answers()
            .answer(data, nameOf(file), problem.jury().usualOptions(), RunMode.MEASURED)
            .text());
    Explainer explainer = problem.jury().explainer();
    String input = data.text();
    if (explain) {
      explainer
          .explain(input)
          .ifPresentOrElse(
              console::print, () -> console.note("this problem does not explain its answers"));
      explainer.sketch(input).ifPresent(sketch -> console.print("\n" + sketch));
    }
    if (svgFile != null) {
      SignedFile.write(
          svgFile,
          explainer
              .picture(input)
              .orElseThrow(() -> Fault.usage(nameOf(file) + ": " + explainer.whyNoPicture(input))));
    }
    return 0;
  }
}

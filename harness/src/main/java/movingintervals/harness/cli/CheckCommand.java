package movingintervals.harness.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.UserFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import ru.ifmo.testlib.Outcome;

@Command(
    description = "Run the checker. Exit codes are testlib's: 0 OK, 1 WA, 2 PE, 3 FAIL.",
    footer = "%nExample: ./a.out < my.in | contest check PROBLEM my.in -")
final class CheckCommand extends Subcommand {
  private static final int FAIL = 3;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A folder name under problems/.")
  private String problemName;

  @Parameters(index = "1", paramLabel = "INPUT", description = "The test.")
  private Path inputFile;

  @Parameters(index = "2", paramLabel = "OUTPUT", description = "What the program printed.")
  private Path outputFile;

  @Parameters(
      index = "3",
      arity = "0..1",
      paramLabel = "ANSWER",
      description = "Default: computed.")
  private @Nullable Path answerFile;

  @Override
  boolean takesPlain(List<String> arguments) {
    if (arguments.size() != 3 && arguments.size() != 4) {
      return false;
    }
    problemName = arguments.get(0);
    inputFile = Path.of(arguments.get(1));
    outputFile = Path.of(arguments.get(2));
    answerFile = arguments.size() == 4 ? Path.of(arguments.get(3)) : null;
    return true;
  }

  @Override
  int run(Host host, Console console) throws IOException {
    if (Stream.of(inputFile, outputFile, answerFile).filter(STDIN::equals).count() > 1) {
      throw Fault.usage("only one of the files can be '-'");
    }
    Problem problem = problems(host).get(problemName);
    String input = problem.normalize(nameOf(inputFile), read(host, inputFile));
    String answer =
        answerFile == null
            ? problem.solver().answer(input)
            : UserFiles.decode(read(host, answerFile));
    Outcome outcome = check(problem, host, input, answer);
    console.print(outcome.getType() + " " + outcome.getComment());
    return switch (outcome.getType()) {
      case OK -> 0;
      case WA -> 1;
      case PE -> 2;
      case FAIL -> FAIL;
    };
  }

  /** The output is judged as a judge would see it, so it is not converted from UTF-16. */
  private Outcome check(Problem problem, Host host, String input, String answer)
      throws IOException {
    byte[] output;
    String cause;
    try {
      output = read(host, outputFile);
      Charset encoding = UserFiles.encoding(output);
      cause = encoding.name().matches("UTF-(16|32).*") ? "the output is in " + encoding + ": " : "";
    } catch (Fault unreadable) {
      // As in testlib, output that cannot be read is the contestant's fault.
      Outcome jury = problem.check(input, answer, answer);
      return jury.getType() == Outcome.Type.OK
          ? new Outcome(Outcome.Type.PE, unreadable.getMessage())
          : jury;
    }
    Outcome outcome = problem.check(input, new String(output, UTF_8), answer);
    return outcome.getType() == Outcome.Type.PE
        ? new Outcome(Outcome.Type.PE, cause + outcome.getComment())
        : outcome;
  }

  /** Codes 1 and 2 are verdicts here, so they must not be given for anything else. */
  @Override
  int exitCodeOfFault(int usual) {
    return FAIL;
  }
}

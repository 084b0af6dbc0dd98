package movingintervals.harness.cli;

import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Rewrites the parser's error messages so that they say what to type instead. */
final class UsageErrors {
  private UsageErrors() {}

  static String explain(ParameterException error) {
    CommandLine failed = error.getCommandLine();
    return cause(error) + "\nTry '" + failed.getCommandSpec().qualifiedName() + " --help'.";
  }

  private static String cause(ParameterException error) {
    if (error instanceof UnmatchedArgumentException unmatched
        && error.getCommandLine().getParent() == null
        && !unmatched.isUnknownOption()
        && !unmatched.getUnmatched().isEmpty()) {
      return "unknown command '"
          + unmatched.getUnmatched().get(0)
          + "'; there are "
          + String.join(", ", Commands.NAMES);
    }
    String message = String.valueOf(error.getMessage());
    if (error instanceof MissingParameterException missing) {
      return message + describe(missing.getMissing());
    }
    return message
        .replaceFirst("is not a double$", "is not a number")
        .replaceFirst("is not an? (int|long)$", "is not a whole number, or is too large");
  }

  private static String describe(List<CommandLine.Model.ArgSpec> arguments) {
    return arguments.stream()
        .filter(argument -> argument.description().length > 0)
        .map(argument -> "\n  " + argument.paramLabel() + ": " + argument.description()[0])
        .collect(Collectors.joining());
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import movingintervals.harness.format.CommandLinePrograms;
import movingintervals.harness.problem.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that takes the description of the input from a file. */
final class DescribeOption {
  @Option(
      names = "--describe",
      paramLabel = "FILE",
      description =
          "Make inputs by the description in this file. The problem's validator still has to accept them.")
  private @Nullable Path file;

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  Problem applyTo(CommandLinePrograms loose, Problem problem) throws IOException {
    return file == null ? problem : loose.withDescription(problem, file);
  }
}

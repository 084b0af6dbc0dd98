package movingintervals.harness.cli;

import java.util.List;
import movingintervals.harness.language.Sanitizers;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import picocli.CommandLine.Option;

/** The option that builds the given solution with the sanitizers. */
final class SanitizeOption {
  @Option(
      names = "--sanitize",
      description = "Build C and C++ with the sanitizers, and multiply the limits by 4.")
  private boolean sanitize;

  Source applyTo(Source source) {
    return sanitize ? Sanitizers.into(source) : source;
  }

  Problem applyTo(Problem problem) {
    Limits plain = problem.limits();
    return sanitize
        ? problem.withLimits(
            new Limits(
                Sanitizers.COST * plain.timeMs(),
                Sanitizers.COST * plain.memoryMiB(),
                plain.outputMiB()))
        : problem;
  }

  List<String> forReplay() {
    return sanitize ? List.of("--sanitize") : List.of();
  }
}

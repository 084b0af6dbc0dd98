package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.testset.CaseMaker;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import picocli.CommandLine.Mixin;

/** A command that may run programs, and so has the options for that. */
abstract class RunningCommand extends Subcommand {
  @Mixin private RunOptions runOptions = new RunOptions();

  @Override
  final RunOptions runOptions() {
    return runOptions;
  }

  /** Makes a test of the user's own input, with the jury's answer. */
  static TestCase ownTest(Host host, Problem problem, TestCache cache, String name, Path file)
      throws IOException {
    return cache.own(
        name,
        new CaseMaker(problem).ofFile(file, nameOf(file), read(host, file), Optional.empty()));
  }
}

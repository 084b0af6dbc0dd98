package movingintervals.harness.cli;

import picocli.CommandLine.Mixin;

/** A command that may run programs, and so has the options for that. */
abstract class RunningCommand extends Subcommand {
  @Mixin private RunOptions runOptions = new RunOptions();

  @Override
  final RunOptions runOptions() {
    return runOptions;
  }
}

package movingintervals.harness.judge;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Resources;
import movingintervals.harness.support.Workspace;

/** Times a fixed Java program exactly as a submission is timed. */
public final class SpeedProbe {
  /** Its time on the machine where the limits were checked; see docs/performance.md. */
  public static final long REFERENCE_MS = 400;

  /** The margins of the jury's solutions absorb a machine this much slower or faster. */
  public static final double TOLERANCE = 1.6;

  private static final String WORKLOAD = "Workload.java";
  private static final int MEMORY_MIB = 256;
  private static final RunLimits LIMITS = RunLimits.of(60_000, 1 << 20);
  private static final int ROUNDS = 3;

  private SpeedProbe() {}

  /** The least CPU time of a few runs. */
  public static long cpuMs(
      Workspace workspace, Languages languages, Compiler compiler, Runner runner)
      throws IOException {
    Path file = workspace.newFolder().resolve(WORKLOAD);
    Files.writeString(file, Resources.text(SpeedProbe.class, WORKLOAD));
    Build.Program program = compiler.compile(new Source(file, languages)).orFault(file);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      Execution run = runner.run(program.command(MEMORY_MIB), new byte[0], LIMITS);
      if (!run.succeeded()) {
        throw Fault.jury("the fixed workload failed: " + run.ending() + " " + run.stderr());
      }
      least = Math.min(least, run.cpuMs());
    }
    return least;
  }
}

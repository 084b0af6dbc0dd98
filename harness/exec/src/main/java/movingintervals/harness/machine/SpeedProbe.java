package movingintervals.harness.machine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import movingintervals.harness.cache.Workspace;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Runner;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Resources;

/** Times a fixed Java program exactly as a submission is timed. */
public record SpeedProbe(
    Workspace workspace, Languages languages, Compiler compiler, Runner runner) {
  /** The workload's time on the machine where the limits were checked; see docs/performance.md. */
  private static final long REFERENCE_MS = 400;

  /**
   * The margins of the jury's solutions are enough for a machine that is slower or faster by this
   * factor.
   */
  private static final double TOLERANCE = 1.6;

  private static final String WORKLOAD = "Workload.java";
  private static final int MEMORY_MIB = 256;
  private static final RunLimits LIMITS = RunLimits.of(60_000, 1 << 20);
  private static final int ROUNDS = 3;

  /** The machine's speed in words, with advice. */
  public String describe() throws IOException {
    long cpuMs = leastCpuMs(0);
    double ratio = (double) cpuMs / REFERENCE_MS;
    String advice = "suits the stated limits";
    if (ratio > TOLERANCE) {
      advice = "too slow for the stated limits; use " + option(ratio);
    } else if (ratio < 1 / TOLERANCE) {
      advice = "slow solutions may pass here; use " + option(Math.max(0.1, ratio));
    }
    return String.format(
        Locale.ROOT,
        "%d ms for the fixed workload, %.2f times the reference: %s",
        cpuMs,
        ratio,
        advice);
  }

  /** The hint to show after a time-out, if a slow machine may be the cause. */
  public Optional<String> hintAfterTimeOut(double timeScale) throws IOException {
    long enoughMs = Math.round(TOLERANCE * REFERENCE_MS * Math.max(1, timeScale));
    long cpuMs;
    try {
      cpuMs = leastCpuMs(enoughMs);
    } catch (Fault noProbe) {
      return Optional.empty(); // a failed hint must not stop the command
    }
    double ratio = (double) cpuMs / REFERENCE_MS;
    return cpuMs <= enoughMs
        ? Optional.empty()
        : Optional.of(
            String.format(
                Locale.ROOT,
                "this machine is %.1f times slower than the limits assume; try %s",
                ratio,
                option(ratio)));
  }

  private static String option(double ratio) {
    return String.format(Locale.ROOT, "--time-scale %.1f", ratio);
  }

  /** The lowest CPU time of a few runs. It stops early when a run is fast enough. */
  private long leastCpuMs(long enoughMs) throws IOException {
    Path file = workspace.newFolder().resolve(WORKLOAD);
    Files.writeString(file, Resources.text(SpeedProbe.class, WORKLOAD));
    Build.Program program = compiler.compileOwn(new Source(file, languages)).orFault(file);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS && least > enoughMs; round++) {
      Execution run = runner.run(program.command(MEMORY_MIB), Data.EMPTY, LIMITS);
      if (!run.succeeded()) {
        throw Fault.jury("the fixed workload failed: " + run.ending() + " " + run.stderr());
      }
      least = Math.min(least, run.cpuMs());
    }
    return least;
  }
}

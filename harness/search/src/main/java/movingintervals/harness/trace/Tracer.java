package movingintervals.harness.trace;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import movingintervals.harness.executor.RunRequest;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.run.WorkingFolder;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.UserFiles;

/**
 * Runs one solution with probes. A trace is only advice for a search, and never decides a verdict.
 * Thread-safe.
 */
public final class Tracer {
  private static final long PATIENCE_MS = 4000;

  /** A program that gave no whole trace in so many runs is not run again. */
  private static final int FAILURES_ALLOWED = 6;

  private final JudgingMachine machine;
  private final ProbedProgram probed;
  private final RunLimits limits;
  private final AtomicInteger failures = new AtomicInteger();
  private volatile boolean hasWorked;

  private Tracer(JudgingMachine machine, ProbedProgram probed, long memoryMiB) {
    this.machine = machine;
    this.probed = probed;
    // Code that is not optimised needs a larger stack.
    limits =
        RunLimits.of(
                PATIENCE_MS,
                (2 * memoryMiB + probed.program().language().memoryAllowanceMiB()) << 10)
            .withOutput(UserFiles.MAX_DATA_MIB);
  }

  /**
   * Empty unless the solution is in C, C++, Java or Python 3, and only reads stdin and writes
   * stdout.
   */
  public static Optional<Tracer> of(JudgingMachine machine, Problem problem, Source source)
      throws IOException {
    return problem.task().runsPlainly()
        ? of(machine, source, problem.limits().memoryMiB())
        : Optional.empty();
  }

  /** For a solution that only reads stdin and writes stdout. */
  public static Optional<Tracer> of(JudgingMachine machine, Source source, long memoryMiB)
      throws IOException {
    if (!(machine.compiler().compile(source) instanceof Build.Program plain)) {
      return Optional.empty();
    }
    Optional<ProbedProgram> probed =
        switch (source.language().syntax()) {
          case C, CPP -> NativeProbes.into(source, machine.compiler());
          case JAVA -> JavaProbes.into(plain, machine.workspace());
          case PYTHON -> PythonProbes.into(source, plain, machine);
          default -> Optional.empty();
        };
    return probed.map(program -> new Tracer(machine, program, memoryMiB));
  }

  /** Empty if the run crashes or takes too long. */
  public Optional<Trace> trace(Data input) throws IOException {
    if (hasGivenUp()) {
      return Optional.empty();
    }
    try (WorkingFolder folder = probed.program().newFolder(machine.workspace())) {
      RunResult run =
          machine
              .executor()
              .run(
                  new RunRequest(
                      probed.program(),
                      RunRequest.Role.SOLUTION,
                      RunMode.FAST,
                      limits,
                      Optional.of(folder),
                      List.of(),
                      input));
      run.output().release();
      Optional<Data> file = run.succeeded() ? folder.take(Trace.FILE) : Optional.empty();
      Optional<Trace> trace =
          file.isEmpty()
              ? Optional.empty()
              : Trace.parse(file.get().text(), site -> !probed.linesAt(site).isEmpty());
      if (trace.filter(whole -> !whole.isCut()).isPresent()) {
        hasWorked = true;
      } else {
        failures.incrementAndGet();
      }
      return trace;
    }
  }

  public boolean hasGivenUp() {
    return !hasWorked && failures.get() >= FAILURES_ALLOWED;
  }

  /** The lines of the main file that have code, counted from 1. */
  public SortedSet<Integer> lines() {
    return probed.lines().values().stream()
        .flatMap(Set::stream)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  public Set<Integer> linesReachedIn(Trace trace) {
    return trace.hits().keySet().stream()
        .flatMap(site -> probed.linesAt(site).stream())
        .collect(Collectors.toSet());
  }
}

package movingintervals.harness.jury.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Sha256;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Workers;

/**
 * The programs of one package. They are a stranger's code, so they get the sandbox and limits.
 * Thread-safe.
 */
public final class JuryPrograms {
  /** The CPU time of one run, unless the package says otherwise. */
  public static final long USUAL_TIME_MS = 20_000;

  private static final long MEMORY_MIB = 2048;
  private static final long IDLE_MS = 3_000;

  private final String problem;
  private final LazyMachine machine;
  private final Lazy<SourceReader> sources;
  private final long timeMs;
  private final long memoryMiB;
  private final Map<List<Object>, JuryProgram> programs = new LinkedHashMap<>();
  private boolean announced;

  /** A program gets at least the memory that a submission has. */
  public JuryPrograms(
      String problem, LazyMachine machine, Lazy<SourceReader> sources, long timeMs, Limits limits) {
    this.problem = problem;
    this.machine = machine;
    this.sources = sources;
    this.timeMs = timeMs;
    memoryMiB = Math.max(MEMORY_MIB, limits.memoryMiB());
  }

  /**
   * The program in a file or a folder.
   *
   * @param role what messages call it, such as "generator"
   * @param preparation what to make of its source before it is compiled
   */
  public synchronized JuryProgram get(String role, Path file, UnaryOperator<Source> preparation) {
    return programs.computeIfAbsent(
        List.of(role, file),
        unused ->
            new JuryProgram(
                this,
                role,
                file,
                new Lazy<>(() -> sources.get().read(file, machine.get().languages())),
                preparation));
  }

  /** The preparation that fills in a problem's bounds, and gives Java the classes that it uses. */
  public static UnaryOperator<Source> withBounds(Map<String, Bound> bounds) {
    return source -> JavaRoles.complete(source.edited(code -> Bound.fillIn(code, bounds)), bounds);
  }

  /** Compiles every program that has been asked for. */
  public void compileAll() throws IOException {
    if (!all().isEmpty()) {
      Workers.map(machine.get().jobs(), all(), JuryProgram::compiled);
    }
  }

  /** Adds the code and the tools of every such program to a cache key. */
  public void addTo(Sha256 key) throws IOException {
    for (JuryProgram program : all()) {
      key.add(program.source().digest())
          .add(program.source().language().toString())
          .add(program.compiled().toolchain().stamp());
    }
  }

  private synchronized List<JuryProgram> all() {
    return List.copyOf(programs.values());
  }

  /** The machine, once the user has been told of any danger. */
  synchronized JudgingMachine machine() throws IOException {
    if (!announced) {
      machine.get().warnIfExposed("the programs of " + problem);
      announced = true;
    }
    return machine.get();
  }

  RunLimits usualLimits() throws IOException {
    return limitsFor(timeMs);
  }

  RunLimits limitsFor(long cpuMs) throws IOException {
    long scaled = Math.round(cpuMs * Math.max(1, machine().timeScale()));
    return new RunLimits(scaled, scaled * 3 / 2 + IDLE_MS, memoryMiB << 10, UserFiles.MAX_DATA_MIB);
  }
}

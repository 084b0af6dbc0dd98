package movingintervals.harness.jury.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.machine.LazyMachine;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.support.Lazy;
import org.apache.commons.lang3.function.FailableFunction;

/**
 * The programs of one package. They are untrusted code, so they run in the sandbox and under
 * limits. Thread-safe.
 */
public final class JuryPrograms {
  /** The CPU time of one run, unless the package says otherwise. */
  public static final long USUAL_TIME_MS = 20_000;

  public static final long USUAL_MEMORY_MIB = 2048;

  private static final long IDLE_MS = 3_000;

  /** What one run may use. */
  public record Allowance(long timeMs, long memoryMiB, long outputMiB) {}

  private final LazyMachine machine;
  private final Allowance allowance;
  private final Map<List<Object>, JuryProgram> programs = new LinkedHashMap<>();

  public JuryPrograms(LazyMachine machine, Allowance allowance) {

    this.machine = machine;
    this.allowance = allowance;
  }

  /**
   * Returns a program that {@link #compileAll} compiles with all the others.
   *
   * @param role the program's name in messages, such as "generator"
   */
  public synchronized JuryProgram get(
      String role,
      Path file,
      FailableFunction<Languages, Source, IOException> reader,
      UnaryOperator<Source> preparation) {
    return programs.computeIfAbsent(
        List.of(role, file), unused -> onDemand(role, file, reader, preparation));
  }

  /** A program that is compiled only if it is run. */
  public JuryProgram onDemand(
      String role,
      Path file,
      FailableFunction<Languages, Source, IOException> reader,
      UnaryOperator<Source> preparation) {
    return new JuryProgram(
        this, role, file, new Lazy<>(() -> reader.apply(machine.get().languages())), preparation);
  }

  /** The preparation that fills in a problem's bounds, and gives Java the classes that it uses. */
  public static UnaryOperator<Source> withBounds(Map<String, Bound> bounds) {
    return source -> JavaRoles.complete(source.edited(code -> Bound.fillIn(code, bounds)), bounds);
  }

  /**
   * Compiles every program that {@link #get} has returned, side by side with those of the others.
   */
  public void compileAll(JuryPrograms... others) throws IOException {
    List<JuryProgram> wanted = new ArrayList<>(all());
    Stream.of(others).forEach(other -> wanted.addAll(other.all()));
    if (!wanted.isEmpty()) {
      machine.get().scheduler().map(wanted, JuryProgram::compiled);
    }
  }

  /** Changes when any program that {@link #get} has returned changes. */
  public String fingerprint() throws IOException {
    compileAll();
    return JuryProgram.fingerprintOf(all());
  }

  private synchronized List<JuryProgram> all() {
    return List.copyOf(programs.values());
  }

  public JudgingMachine machine() throws IOException {
    return machine.get();
  }

  RunLimits usualLimits() throws IOException {
    return limitsFor(allowance.timeMs());
  }

  RunLimits limitsFor(long cpuMs) throws IOException {
    long scaled = Math.round(cpuMs * Math.max(1, machine().timeScale()));
    return new RunLimits(
        scaled, scaled * 3 / 2 + IDLE_MS, allowance.memoryMiB() << 10, allowance.outputMiB());
  }
}

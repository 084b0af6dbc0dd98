package movingintervals.harness.trace;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import movingintervals.harness.executor.RunRequest;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Compiler;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.run.RunResult;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Resources;
import org.apache.commons.lang3.StringUtils;

/** Adds probes to a Python program, with the parser of the interpreter that runs it. */
final class PythonProbes {
  private PythonProbes() {}

  static Optional<ProbedProgram> into(Source source, Build.Program plain, JudgingMachine machine)
      throws IOException {
    Path name = Path.of("add_probes.py");
    Build.Program script =
        machine
            .compiler()
            .compileOwn(
                new Source(
                    Resources.text(PythonProbes.class, name.toString()).getBytes(UTF_8),
                    name,
                    source.language()))
            .orFault(name);
    RunResult run =
        machine
            .executor()
            .run(
                new RunRequest(
                    new Build.Program(plain.toolchain(), script.folder(), script.sourceName(), ""),
                    RunRequest.Role.SOLUTION,
                    RunMode.MEASURED,
                    Compiler.LIMITS,
                    Optional.empty(),
                    List.of(),
                    Data.of(source.content())));
    if (!run.succeeded()) {
      return Optional.empty();
    }
    String text = new String(run.output().bytes(), ISO_8859_1);
    NavigableMap<Long, Set<Integer>> lines = new TreeMap<>();
    for (String line : StringUtils.split(StringUtils.substringBefore(text, '\n'), "# ")) {
      lines.put((long) lines.size(), Set.of(Integer.parseInt(line)));
    }
    return machine
                .compiler()
                .compile(
                    source
                        .withContent(text)
                        .withHelper("probe_.py", Resources.text(PythonProbes.class, "probe.py")))
            instanceof Build.Program program
        ? Optional.of(new ProbedProgram(program, lines))
        : Optional.empty();
  }
}

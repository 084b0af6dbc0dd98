package movingintervals.harness.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.cache.CacheKey;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.run.Command;
import movingintervals.harness.run.Execution;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.run.Tools;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;

/**
 * Typesets a package's statement with the machine's LaTeX. TeX can read files, so it runs in the
 * sandbox.
 */
record TexRun(JudgingMachine machine, Problem problem) {
  /** The first engine is faster, and the second supports more alphabets. */
  private static final List<String> ENGINES = List.of("pdflatex", "lualatex");

  private static final RunLimits LIMITS = RunLimits.of(60_000, 2L << 20);
  private static final String JOB = "typeset-statement";

  private static final Pattern ERROR =
      Pattern.compile("(?m)^! (.*)(?:(?:\\n.*){0,12}?\\nl\\.\\d+ (.*))?");
  private static final Pattern MISSING = Pattern.compile("Missing character: There is no (\\S+)");

  private record Key(List<Path> engines, Map<String, Data> files) implements CacheKey {}

  static List<Path> enginesFor(Problem problem, Tools tools) {
    List<Path> engines = ENGINES.stream().flatMap(name -> tools.find(name).stream()).toList();
    if (engines.isEmpty()) {
      throw Fault.jury(
          problem.folder()
              + ": its statement is LaTeX, and pdflatex is not installed; install TeX Live, or add the statement as a PDF");
    }
    return engines;
  }

  Data pdfOf(TexDocument document) throws IOException {
    List<Path> engines = enginesFor(problem, machine.tools());
    machine.compiler().sandboxRequirement().require(problem.folder());
    Map<String, Data> files = new TreeMap<>(document.wording().files());
    files.put(JOB + ".tex", Data.of(document.text()));

    Path entry =
        machine
            .workspace()
            .cache()
            .folder(
                new Key(engines, files),
                draft -> {
                  List<String> errors = new ArrayList<>();
                  for (Path engine : engines) {
                    Optional<String> error = typeset(engine, files, draft);
                    if (error.isEmpty()) {
                      return;
                    }
                    errors.add(FileTrees.name(engine) + ": " + error.get());
                  }
                  throw Fault.usage(
                      problem.folder()
                          + ": LaTeX cannot typeset its statement; fix it, or add it as a PDF\n"
                          + String.join("\n", errors));
                });
    MISSING
        .matcher(Data.of(entry.resolve(JOB + ".log")).text())
        .results()
        .findFirst()
        .ifPresent(
            found ->
                machine
                    .progress()
                    .warn(
                        problem.name()
                            + ": LaTeX's fonts lack '"
                            + found.group(1)
                            + "', and leave it out; add the statement as a PDF"));
    return Data.of(entry.resolve(JOB + ".pdf"));
  }

  /** Leaves the PDF and the log in the given folder, or else returns the first error. */
  private Optional<String> typeset(Path engine, Map<String, Data> files, Path results)
      throws IOException {
    Path folder = Files.createDirectory(machine.workspace().newFolder().resolve("tex"));
    for (Map.Entry<String, Data> file : files.entrySet()) {
      FileTrees.writeNew(folder.resolve(file.getKey()), file.getValue());
    }
    Fonts.copyTo(folder);
    FileTrees.letAnyoneRead(folder);
    Command command =
        new Command(
            List.of(
                engine.toString(),
                "-no-shell-escape",
                "-interaction=nonstopmode",
                "-halt-on-error",
                JOB),
            folder,
            true,
            foldersOf(engine));
    Execution run = machine.runner().run(command, Data.EMPTY, LIMITS);
    if (run.succeeded() && run.stdout().contains("Rerun")) {
      run = machine.runner().run(command, Data.EMPTY, LIMITS);
    }
    if (!run.succeeded()) {
      Matcher error = ERROR.matcher(run.stdout());
      return Optional.of(
          run.stop() != Execution.Stop.NONE
              ? "it took " + LIMITS.describe(run.stop())
              : error.find()
                  ? error.group(1) + (error.group(2) == null ? "" : " At: " + error.group(2))
                  : run.ending() + " " + run.endOfStderr());
    }
    for (String name : List.of(JOB + ".pdf", JOB + ".log")) {
      if (!Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        return Optional.of("it wrote no " + name);
      }
      Files.copy(folder.resolve(name), results.resolve(name));
    }
    return Optional.empty();
  }

  /**
   * Returns the folders that the engine must be able to read. Linux distributions keep TeX's format
   * files in separate folders. TeX Live's own installer keeps everything in the folder above
   * bin/PLATFORM.
   */
  private static List<Path> foldersOf(Path engine) throws IOException {
    Path above = engine.toRealPath().resolve("../../..").normalize();
    return Stream.of(Path.of("/var/lib/texmf"), Path.of("/etc/texmf"), above)
        .filter(
            folder ->
                Files.isDirectory(folder.equals(above) ? folder.resolve("texmf-dist") : folder))
        .toList();
  }
}

package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.UserFiles;
import org.apache.commons.lang3.StringUtils;

/**
 * Finds and reads the programs of a task. Each role has a fixed name, and may be a source or an
 * executable.
 */
record CmsSources(String task, Path folder, AllowedFolders allowedFolders, JuryPrograms programs) {
  private static final int MAX_EXECUTABLE_MIB = 64;
  private static final Pattern ASKS_FOR_EVAL = Pattern.compile("\\bEVAL\\b");

  /** The entries of these folders whose names, without any extension, match. */
  List<Path> named(String folders, String stems) throws IOException {
    List<Path> found = new ArrayList<>();
    for (String name : StringUtils.split(folders, '|')) {
      allowedFolders.list(folder.resolve(name)).stream()
          .filter(file -> FileTrees.name(file).matches("(" + stems + ")(\\.\\w+)?"))
          .forEach(found::add);
    }
    return found;
  }

  static boolean isAProgram(Path entry) {
    return !Leftovers.isNoProgram(entry) && !Source.isHeader(FileTrees.name(entry));
  }

  /** The file of a role. A source comes before an executable, which was built from it. */
  Optional<Path> fileOf(String folders, String stems) throws IOException {
    List<Path> found = named(folders, stems);
    List<Path> sources = found.stream().filter(CmsSources::isAProgram).toList();
    if (sources.size() > 1) {
      throw Fault.usage(
          sources.get(0) + ": has the same role as " + sources.get(1) + "; remove one of them");
    }
    return sources.stream()
        .findFirst()
        .or(() -> found.stream().filter(file -> !FileTrees.name(file).contains(".")).findFirst());
  }

  Optional<JuryProgram> find(String role, String folders, String stems) throws IOException {
    return fileOf(folders, stems)
        .map(
            file ->
                programs.get(
                    role,
                    file,
                    languages -> programAt(allowedFolders.require(file), languages),
                    UnaryOperator.identity()));
  }

  private Source programAt(Path file, Languages languages) throws IOException {
    return FileTrees.name(file).contains(".")
        ? reader().program(file, languages)
        : new Source(
            UserFiles.read(file, MAX_EXECUTABLE_MIB),
            file,
            languages.byId("scripts").orElseThrow());
  }

  private SourceReader reader() {
    return new SourceReader(
        List.of(folder.resolve("sol")),
        allowedFolders,
        file -> file.startsWith(folder.resolve("sol")));
  }

  /** A task with a manager calls its graders stubs. */
  private List<Path> graderFiles() throws IOException {
    String stem = fileOf("check|cor", "manager").isPresent() ? "stub" : "grader";
    return named("sol", stem).stream().filter(CmsSources::isAProgram).toList();
  }

  boolean hasGraders() throws IOException {
    return !graderFiles().isEmpty();
  }

  Graders graders(Languages languages) throws IOException {
    SortedMap<String, Path> files = new TreeMap<>();
    List<Path> graders = graderFiles();
    for (Path file : allowedFolders.list(folder.resolve("sol"))) {
      if (graders.contains(file)
          ? languages.find(file).filter(Graders::canLink).isPresent()
          : Source.isHeader(FileTrees.name(file))) {
        files.put(FileTrees.name(file), allowedFolders.require(file));
      }
    }
    return graders.isEmpty() ? Graders.NONE : Graders.of(task, files, languages);
  }

  /** A language in which the tool cannot link a grader counts as unknown. */
  Optional<Language> languageOf(Path solution, Languages languages) throws IOException {
    boolean hasGraders = hasGraders();
    return reader()
        .languageOf(solution, languages)
        .filter(language -> !hasGraders || Graders.canLink(language));
  }

  /** CMS defines EVAL for C and C++. */
  Source solutionAt(Path solution, Languages languages) throws IOException {
    Language language = reader().require(solution, languages);
    if (languageOf(solution, languages).isEmpty()) {
      throw Fault.usage(
          solution
              + ": graders are supported in C, C++, Java and Python, and not in "
              + language.name());
    }
    Source source = graders(languages).link(reader().solution(solution, language));
    return language.syntax().isCOrCpp() && source.mentions(ASKS_FOR_EVAL)
        ? source.compiledWith(List.of("-DEVAL"))
        : source;
  }
}

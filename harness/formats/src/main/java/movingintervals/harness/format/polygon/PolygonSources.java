package movingintervals.harness.format.polygon;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.support.FileTrees;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableFunction;
import org.jsoup.nodes.Element;

/** Reads the programs of a Polygon package. All of them can use its resource files. */
record PolygonSources(ProblemXml xml, JuryPrograms programs, PolygonGraders graders) {
  JuryProgram program(String role, Element element) throws IOException {
    Path file = xml.sourceOf(element);
    return programs.get(
        role,
        file,
        languages -> reader().program(file, require(file, languages)),
        JuryPrograms.withBounds(Map.of()));
  }

  /** The executable that a test's command names. */
  JuryProgram generator(String command, Element test) throws IOException {
    for (Element executable : xml.all("files > executables > executable")) {
      String file = FileTrees.name(Path.of(xml.child(executable, "source").attr("path")));
      if (file.equals(command)
          || StringUtils.substringBeforeLast(file, ".")
              .equals(command.replaceFirst("\\.exe$", ""))) {
        return program("generator", executable);
      }
    }
    throw xml.fault(test, "no executable is named '" + command + "'");
  }

  JuryProgram solver(Path file, boolean makesTests) {
    FailableFunction<Languages, Source, IOException> source =
        languages -> solutionAt(file, languages);
    return makesTests
        ? programs.get("main solution", file, source, UnaryOperator.identity())
        : programs.onDemand("main solution", file, source, UnaryOperator.identity());
  }

  Optional<Language> languageOf(Path file, Languages languages) throws IOException {
    Path whole = file.toAbsolutePath().normalize();
    String type =
        xml.all("* source[type]").stream()
            .filter(
                source ->
                    xml.folder()
                        .resolve(source.attr("path"))
                        .toAbsolutePath()
                        .normalize()
                        .equals(whole))
            .map(source -> source.attr("type"))
            .findFirst()
            .orElse("");
    return SourceTypes.refine(reader().languageOf(file, languages), type, languages);
  }

  Source solutionAt(Path solution, Languages languages) throws IOException {
    return graders.read().link(reader().solution(solution, require(solution, languages)));
  }

  private Language require(Path file, Languages languages) throws IOException {
    Optional<Language> language = languageOf(file, languages);
    return language.isPresent() ? language.get() : reader().require(file, languages);
  }

  private SourceReader reader() {
    return new SourceReader(
        List.of(xml.folder().resolve("files")),
        xml.allowedFolders(),
        file -> file.startsWith(xml.folder().resolve("solutions")));
  }
}

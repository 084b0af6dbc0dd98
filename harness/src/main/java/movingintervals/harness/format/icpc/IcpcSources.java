package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.jury.program.ProgramAnswers;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.Channels;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.support.Confinement;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Leftovers;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;

/**
 * Reads the programs of an ICPC package, each in the language and with the files that the format
 * gives it.
 */
final class IcpcSources {
  private static final Pattern PYTHON_2_SHEBANG = Pattern.compile("\\A#!.*(python2|pypy2)");

  /** Python 3 would not compile it. */
  private static final Pattern PRINT_STATEMENT =
      Pattern.compile("(?m)(^|[:;])\\h*print\\h+[\"'\\w]");

  private static final Pattern LONG_STRING_OR_COMMENT =
      Pattern.compile("(?s)\"\"\".*?\"\"\"|'''.*?'''|#[^\\n]*");

  /** The format's codes, where they are not our ids. */
  private static final Map<String, String> CODES = Map.of("python", "python3", "shell", "bash");

  private final Path folder;
  private final IcpcManifest manifest;
  private final Constants constants;
  private final SourceReader reader;
  private final JuryPrograms programs;
  private final Lazy<IcpcSubmissions> submissions;

  IcpcSources(Path folder, IcpcManifest manifest, Confinement confinement, JuryPrograms programs) {
    this.folder = folder;
    this.manifest = manifest;
    this.programs = programs;
    constants = manifest.constants();
    Path examples = folder.resolve("submissions");
    reader =
        new SourceReader(
            List.of(),
            confinement,
            file ->
                file.startsWith(examples) && file.getNameCount() == examples.getNameCount() + 2);
    submissions = new Lazy<>(() -> new IcpcSubmissions(examples, manifest, confinement));
  }

  Confinement confinement() {
    return reader.confinement();
  }

  IcpcSubmissions submissions() throws IOException {
    return submissions.get();
  }

  /** The programs in a folder of the package that may hold several. */
  List<Path> programsIn(String name) throws IOException {
    return confinement().list(folder.resolve(name)).stream()
        .filter(file -> !Leftovers.isNoProgram(file) && !Source.isHeader(FileTrees.name(file)))
        .toList();
  }

  JuryProgram program(String role, Path path) {
    return programs.get(
        role,
        path,
        languages -> reader.program(confinement().require(path), require(path, languages)),
        constants::fillIn);
  }

  /** A program of generators/, which may be a list of files. */
  JuryProgram generator(String name, Optional<List<String>> parts, String place)
      throws IOException {
    Path path = folder.resolve("generators/" + name.replace("\0", ""));
    if (parts.isEmpty()) {
      if (!Files.exists(path)) {
        throw Fault.usage(place + ": there is no generator '" + name + "' in generators/");
      }
      return program("generator", path);
    }
    SortedMap<String, Path> files = new TreeMap<>();
    for (String part : parts.get()) {
      files.putAll(reader.filesOf(confinement().require(folder.resolve("generators/" + part))));
    }
    return programs.get(
        "generator",
        path,
        languages ->
            reader.assemble(
                path,
                files,
                SourceReader.languageOf(files, languages)
                    .orElseThrow(
                        () ->
                            Fault.usage(
                                place + ": no file of '" + name + "' is in a known language")),
                Optional.empty()),
        constants::fillIn);
  }

  /**
   * The answers of this solution, or else of the reference. They are empty where an answer is no
   * output.
   */
  AnswerSource answersBy(Optional<Path> solution) {
    return new AnswerSource() {
      @Override
      public String title() {
        return "the reference";
      }

      @Override
      public boolean isASubmission() {
        return true;
      }

      @Override
      public Data answer(Data input, String name, TestOptions options) throws IOException {
        return manifest.answersAreOutputs()
            ? new ProgramAnswers(solver(solution), Channels.STANDARD, Optional.empty())
                .answer(input, name, options)
            : Data.EMPTY;
      }
    };
  }

  JuryProgram solver(Optional<Path> named) throws IOException {
    Optional<Path> reference = submissions().reference().map(Submission::file);
    Path file =
        named
            .or(() -> reference)
            .orElseThrow(
                () -> Fault.usage(folder + ": has no accepted submission to write answers"));
    return programs.get(
        "reference",
        file,
        languages -> solutionAt(confinement().require(file), languages),
        UnaryOperator.identity());
  }

  Optional<Language> languageOf(Path path, Languages languages) throws IOException {
    Optional<String> code = submissions().metadata(path, "language").map(Yaml::text);
    if (code.isPresent()) {
      return languages.all().stream()
          .filter(language -> codeOf(language).equals(code.get()))
          .findFirst();
    }
    Optional<Language> language = reader.languageOf(path, languages);
    if (language.filter(found -> found.id().equals("python")).isPresent()) {
      for (Path file : reader.filesOf(path).values()) {
        String text =
            FileTrees.name(file).endsWith(".py")
                ? UserFiles.decode(UserFiles.read(file, Yaml.MAX_MIB))
                : "";
        if (PYTHON_2_SHEBANG.matcher(text).find()
            || (manifest.isLegacy()
                && PRINT_STATEMENT
                    .matcher(LONG_STRING_OR_COMMENT.matcher(text).replaceAll(""))
                    .find())) {
          return languages.byId("python2");
        }
      }
    }
    return language;
  }

  /** With the files that the package includes in every submission. */
  Source solutionAt(Path path, Languages languages) throws IOException {
    Language language = require(path, languages);
    SortedMap<String, Path> included = reader.filesOf(includeFolder(language).orElse(path));
    Optional<String> entryPoint =
        submissions()
            .metadata(path, "entrypoint")
            .map(Yaml::text)
            .filter(any -> Files.isDirectory(path));
    Source source;
    if (includeFolder(language).isPresent() || entryPoint.isPresent()) {
      SortedMap<String, Path> files = reader.filesOf(path);
      files.putAll(included);
      source = reader.assemble(path, files, language, entryPoint);
    } else {
      source = reader.solution(path, language);
    }
    warnIfRefused(path, language);
    return FileTrees.liesIn(folder, path) ? constants.fillInSubmission(source) : source;
  }

  private void warnIfRefused(Path path, Language language) throws IOException {
    long bytes =
        reader.filesOf(path).values().stream().mapToLong(file -> file.toFile().length()).sum();
    if (bytes >> 10 >= manifest.codeLimitKiB().orElse(Long.MAX_VALUE)) {
      programs
          .machine()
          .progress()
          .warn(path + ": a judge would refuse it, as it passes the package's limit on code");
    }
    if (!manifest.languages().isEmpty() && !manifest.languages().contains(codeOf(language))) {
      programs
          .machine()
          .progress()
          .warn(
              path
                  + ": a judge would refuse it, as the package's languages are "
                  + manifest.languages());
    }
  }

  private Optional<Path> includeFolder(Language language) {
    return Stream.of(codeOf(language), "default")
        .map(name -> folder.resolve("include").resolve(name))
        .filter(Files::isDirectory)
        .findFirst();
  }

  private Language require(Path path, Languages languages) throws IOException {
    Optional<Language> language = languageOf(path, languages);
    return language.isPresent() ? language.get() : reader.require(path, languages);
  }

  private static String codeOf(Language language) {
    return CODES.getOrDefault(language.id(), language.id());
  }
}

package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.jury.program.ProgramAnswers;
import movingintervals.harness.language.BuildRules;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.AllowedFolders;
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

  private final Path folder;
  private final IcpcManifest manifest;
  private final Constants constants;
  private final SourceReader reader;
  private final JuryPrograms programs;
  private final Lazy<IcpcSubmissions> submissions;

  IcpcSources(
      Path folder, IcpcManifest manifest, AllowedFolders allowedFolders, JuryPrograms programs) {
    this.folder = folder;
    this.manifest = manifest;
    this.programs = programs;
    constants = manifest.constants();
    Path examples = folder.resolve("submissions");
    reader =
        new SourceReader(
            List.of(),
            allowedFolders,
            file ->
                file.startsWith(examples) && file.getNameCount() == examples.getNameCount() + 2);
    submissions = new Lazy<>(() -> new IcpcSubmissions(examples, manifest, allowedFolders));
  }

  AllowedFolders allowedFolders() {
    return reader.allowedFolders();
  }

  IcpcSubmissions submissions() throws IOException {
    return submissions.get();
  }

  /** The programs in a folder of the package that may hold several. */
  List<Path> programsIn(String name) throws IOException {
    return allowedFolders().list(folder.resolve(name)).stream()
        .filter(file -> !Leftovers.isNoProgram(file) && !Source.isHeader(FileTrees.name(file)))
        .toList();
  }

  JuryProgram program(String role, Path path) {
    return program(programs, role, path);
  }

  JuryProgram program(JuryPrograms among, String role, Path path) {
    return among.get(
        role,
        path,
        languages -> reader.program(allowedFolders().require(path), require(path, languages)),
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
      files.putAll(reader.filesOf(allowedFolders().require(folder.resolve("generators/" + part))));
    }
    return programs.get(
        "generator",
        path,
        languages ->
            reader.assemble(
                path,
                files,
                SourceReader.languageOf(files, languages)
                    .map(found -> IcpcLanguages.asTheFormatBuildsIt(found, languages))
                    .orElseThrow(
                        () ->
                            Fault.usage(
                                place + ": no file of '" + name + "' is in a known language")),
                Optional.empty()),
        constants::fillIn);
  }

  /**
   * The answers that this solution writes, or else the reference. They are empty if the problem's
   * answers are not solution outputs.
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
      public Data answer(Data input, String name, TestOptions options, RunMode mode)
          throws IOException {
        return manifest.answersAreOutputs()
            ? new ProgramAnswers(solver(solution), BatchTask.STANDARD)
                .answer(input, name, options, mode)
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
        // The solution writes the answers even if it breaks the limits on language or code size.
        languages -> {
          if (manifest.is("submit-answer") && Outputs.areAt(file, languages)) {
            return Outputs.read(allowedFolders().require(file));
          }
          Source source = solutionAt(allowedFolders().require(file), languages);
          return source.under(source.rules().withoutRefusal());
        },
        UnaryOperator.identity());
  }

  Optional<Language> languageOf(Path path, Languages languages) throws IOException {
    Optional<String> code = submissions().metadata(path, "language").map(Yaml::text);
    if (code.isPresent()) {
      return IcpcLanguages.byCode(code.get(), languages);
    }
    Optional<Language> language = reader.languageOf(path, languages);
    if (language.filter(found -> found.id().equals("python")).isPresent()) {
      List<String> texts =
          reader.filesOf(path).values().stream()
              .filter(file -> FileTrees.name(file).endsWith(".py"))
              .map(file -> UserFiles.decode(UserFiles.read(file, Yaml.MAX_MIB)))
              .toList();
      if (IcpcLanguages.isPython2(texts, manifest.isLegacy())) {
        return languages.byId("python2");
      }
    }
    return language.map(found -> IcpcLanguages.asTheFormatBuildsIt(found, languages));
  }

  /** A solution's source, with the files that the package includes in every submission. */
  Source solutionAt(Path path, Languages languages) throws IOException {
    Language found = require(path, languages);
    String code =
        submissions()
            .metadata(path, "language")
            .map(Yaml::text)
            .orElse(IcpcLanguages.codeOf(found, manifest.restrictions().languages()));
    Language language = IcpcLanguages.byCode(code, languages).orElse(found);
    Optional<Path> include =
        Stream.of(code, "default")
            .map(name -> folder.resolve("include").resolve(name))
            .filter(Files::isDirectory)
            .findFirst();
    SortedMap<String, Path> included =
        include.isEmpty() ? new TreeMap<>() : reader.filesOf(include.get());
    Optional<String> entryPoint = submissions().metadata(path, "entrypoint").map(Yaml::text);
    SortedMap<String, Path> files = reader.filesOf(path);
    BuildRules rules =
        new BuildRules(
            refusalOf(files, code),
            entryPoint.filter(any -> language.startsAClass()),
            manifest.limits().milliseconds("compilation_time"),
            manifest.limits().mebibytes("compilation_memory"));
    Optional<String> own =
        files.keySet().stream()
            .filter(name -> language.owns(name) && !included.containsKey(name))
            .findFirst();
    files.putAll(included);
    Source source =
        include.isPresent() || Files.isDirectory(path)
            ? reader.assemble(path, files, language, entryPoint)
            : reader.solution(path, language);
    Source whole =
        (FileTrees.liesIn(folder, path)
                ? constants.fillIn(source)
                : constants.fillIn(source, included.keySet()))
            .under(rules);
    boolean startsInAGrader =
        included.keySet().stream()
            .map(whole.working()::get)
            .anyMatch(whole.savedAs().orElse("")::equals);
    return startsInAGrader && own.isPresent() && Graders.canLink(language)
        ? Graders.withMainFile(whole, Objects.requireNonNull(whole.working().get(own.get())))
        : whole;
  }

  /** The folders of include/ that are for one language in which the tool links graders. */
  Graders graders(String problem, Languages languages) throws IOException {
    SortedMap<String, SortedMap<String, Data>> byLanguage = new TreeMap<>();
    for (Path include : allowedFolders().list(folder.resolve("include"))) {
      Language language =
          IcpcLanguages.byCode(FileTrees.name(include), languages)
              .filter(one -> Graders.canLink(one) && !byLanguage.containsKey(one.id()))
              .orElseThrow(
                  () ->
                      Fault.usage(
                          include
                              + ": cannot be exported; an export takes one folder each for C, C++, Java and Python"));
      SortedMap<String, Data> files = new TreeMap<>();
      reader.filesOf(include).forEach((name, file) -> files.put(name, Graders.read(file)));
      byLanguage.put(language.id(), files);
    }
    return new Graders(Graders.moduleOf(problem), byLanguage, false)
        .edited(code -> constants.fillIn(code, Source::asBytes));
  }

  private Optional<String> refusalOf(Map<String, Path> submitted, String code) {
    long bytes = submitted.values().stream().mapToLong(file -> file.toFile().length()).sum();
    OptionalLong mostKiB = manifest.limits().codeLimitKiB();
    if (mostKiB.isPresent() && bytes > mostKiB.getAsLong() << 10) {
      return Optional.of(
          "has "
              + bytes
              + " bytes, and the package allows "
              + mostKiB.getAsLong()
              + " KiB of code");
    }
    List<String> allowed = manifest.restrictions().languages();
    return Optional.of(
            "is in " + code + ", and the package allows only " + String.join(", ", allowed))
        .filter(any -> !allowed.isEmpty() && !allowed.contains(code));
  }

  private Language require(Path path, Languages languages) throws IOException {
    Optional<Language> language = languageOf(path, languages);
    return language.isPresent() ? language.get() : reader.require(path, languages);
  }
}

package movingintervals.harness.format.icpc;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.jury.EveryValidator;
import movingintervals.harness.jury.FlaggedTokenChecker;
import movingintervals.harness.jury.program.IcpcOutputValidator;
import movingintervals.harness.jury.program.IcpcValidator;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Explainer;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.InteractiveTask;
import movingintervals.harness.problem.IoFiles;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.MultiPassTask;
import movingintervals.harness.problem.OutputOnlyTask;
import movingintervals.harness.problem.PackageFiles;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Restrictions;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Yaml;

/** A problem in the ICPC package format: legacy, 2023-07-draft or 2025-09. */
final class IcpcPackage implements PackageFiles {
  private static final int MAX_FILES_OF_A_PROGRAM = 1000;
  private static final List<String> VALIDATOR_FOLDERS =
      List.of("input_validators", "input_format_validators");

  private final String name;
  private final Path folder;
  private final IcpcManifest manifest;
  private final String settings;
  private final JuryPrograms programs;
  private final JuryPrograms outputValidators;
  private final IcpcSources sources;
  private final IcpcTests tests;
  private final Lazy<List<PlannedTest>> plan;
  private final Lazy<Optional<Grading>> grading;
  private final Lazy<EveryValidator.Found> validators = new Lazy<>(this::findValidators);

  private IcpcPackage(String name, Path folder, PackageContext context) throws IOException {
    this.name = name;
    this.folder = folder;
    AllowedFolders allowedFolders =
        context.allowedFoldersOf(folder).ignoring(new IgnoredNames(folder));
    manifest = new IcpcManifest(folder, allowedFolders);
    settings = Data.digestIfPresent(folder.resolve("problem.yaml"));
    if (Files.exists(folder.resolve("static_validator"))) {
      throw Fault.usage(
          folder.resolve("static_validator") + ": a static validator is not supported");
    }
    programs = new JuryPrograms(context.machine(), manifest.limits().allowance());
    outputValidators =
        new JuryPrograms(context.machine(), manifest.limits().outputValidatorAllowance());
    sources = new IcpcSources(folder, manifest, allowedFolders, programs);
    tests = new IcpcTests(name, folder, manifest, sources);
    plan = new Lazy<>(tests::plan);
    Lazy<Optional<JuryProgram>> grader =
        new Lazy<>(
            () ->
                Optional.of(sources.programsIn("graders"))
                    .filter(all -> all.size() == 1)
                    .map(all -> sources.program("grader", all.get(0))));
    grading = new Lazy<>(() -> readGrading(grader));
  }

  private Optional<Grading> readGrading(Lazy<Optional<JuryProgram>> customGrader)
      throws IOException {
    LegacyGrading legacy = new LegacyGrading(tests.data(), manifest);
    if (legacy.applies()) {
      return Optional.of(legacy.read(customGrader));
    }
    return manifest.is("scoring")
        ? Optional.of(new CurrentGrading(folder.resolve("data"), tests.data(), manifest).read())
        : Optional.empty();
  }

  public static Problem read(String name, Path folder, PackageContext context) throws IOException {
    return new IcpcPackage(name, folder, context).problem();
  }

  private Problem problem() throws IOException {
    List<JuryProgram> custom =
        outputValidatorPaths().stream()
            .map(path -> sources.program(outputValidators, "output validator", path))
            .toList();
    boolean needsController = manifest.is("interactive") || manifest.is("multi-pass");
    if (needsController ? custom.size() != 1 : manifest.is("custom") && custom.isEmpty()) {
      throw Fault.usage(
          folder
              + ": its type of validation takes one output validator, but it has "
              + custom.size());
    }
    if (custom.size() > 1) {
      tests
          .data()
          .all()
          .flatMap(one -> one.own("output_validator_flags").stream())
          .filter(Yaml::isMapping)
          .findFirst()
          .ifPresent(
              flags -> {
                throw flags.fault(
                    "choosing one of several output validators for a group is not supported");
              });
    }
    IcpcOutputValidator.Scores scores =
        manifest.is("score")
            ? IcpcOutputValidator.Scores.MUST
            : manifest.is("scoring") && !manifest.isLegacy()
                ? IcpcOutputValidator.Scores.MAY
                : IcpcOutputValidator.Scores.NEVER;
    IcpcOutputValidator own =
        new IcpcOutputValidator(
            custom,
            manifest.is("interactive"),
            manifest.mostPasses(),
            scores,
            manifest.limits().mebibytes("validation_output"));
    Jury jury =
        new Jury(
            new EveryValidator(validators),
            custom.isEmpty() ? new FlaggedTokenChecker(manifest.isCurrent()) : own,
            Optional.empty(),
            sources.answersBy(Optional.empty()),
            Explainer.NONE,
            SearchAids.NONE,
            tests.usualOptions());
    return new Problem(
        name,
        folder,
        new IcpcHandouts(folder, manifest, sources.allowedFolders()).title().orElse(name),
        manifest.limits().ofASolution(),
        manifest.limits().timing(),
        manifest.is("interactive")
            ? new InteractiveTask(own, manifest.mostPasses())
            : needsController
                ? new MultiPassTask(own, manifest.mostPasses())
                : manifest.is("submit-answer")
                    ? new OutputOnlyTask(IoFiles.STANDARD)
                    : BatchTask.STANDARD,
        new TreeMap<>(),
        manifest.credits(),
        jury,
        sources.submissions().reference().map(Submission::name).orElse(""),
        manifest.policies(),
        this);
  }

  /** The output validators. The legacy version uses them only if problem.yaml asks for them. */
  private List<Path> outputValidatorPaths() throws IOException {
    if (manifest.isLegacy() && !manifest.needsOutputValidator()) {
      return List.of();
    }
    Path single = folder.resolve("output_validator");
    return sources.allowedFolders().list(single).isEmpty()
        ? sources.programsIn("output_validators")
        : List.of(single);
  }

  private EveryValidator.Found findValidators() throws IOException {
    List<InputValidator.Missing> missing = new ArrayList<>();
    JudgingMachine machine = programs.machine();
    List<InputValidator> runnable = new ArrayList<>();
    for (String name : VALIDATOR_FOLDERS) {
      for (Path path : sources.programsIn(name)) {
        Optional<Language> language =
            sources.languageOf(sources.allowedFolders().require(path), machine.languages());
        if (language.isPresent() && machine.languages().toolchain(language.get()).isPresent()) {
          runnable.add(new IcpcValidator(sources.program("validator", path)));
        } else {
          String reason = language.map(Language::missing).orElse("its language is unknown");
          machine.progress().warn(path + ": left out; " + reason);
          missing.add(new InputValidator.Missing(path, reason, filesOf(path)));
        }
      }
    }
    if (runnable.isEmpty()) {
      machine.progress().warn(folder + ": no input validator runs, so no input is checked");
    }
    return new EveryValidator.Found(runnable, missing);
  }

  private Map<String, Path> filesOf(Path program) throws IOException {
    String name = FileTrees.name(program);
    return Files.isDirectory(program)
        ? sources.allowedFolders().filesBelow(program, MAX_FILES_OF_A_PROGRAM).entrySet().stream()
            .collect(Collectors.toMap(file -> name + "/" + file.getKey(), Map.Entry::getValue))
        : Map.of(name, program);
  }

  @Override
  public List<PlannedTest> plan() throws IOException {
    return plan.get();
  }

  @Override
  public List<Submission> submissions() throws IOException {
    return sources.submissions().all();
  }

  @Override
  public Optional<Grading> grading() throws IOException {
    return grading.get();
  }

  @Override
  public Optional<Language> languageOf(Path solution, Languages languages) throws IOException {
    return sources.languageOf(solution, languages);
  }

  @Override
  public Source solutionAt(Path solution, Languages languages) throws IOException {
    return sources.solutionAt(solution, languages);
  }

  @Override
  public Graders graders(Languages languages) throws IOException {
    return sources.graders(name, languages);
  }

  @Override
  public List<JuryTrial> trials() throws IOException {
    return tests.trials();
  }

  @Override
  public List<InputSource> generatorCalls() throws IOException {
    return tests.generatorCalls();
  }

  @Override
  public Handouts handouts() throws IOException {
    return new IcpcHandouts(folder, manifest, sources.allowedFolders()).withSamples();
  }

  @Override
  public List<String> obstaclesToExport() throws IOException {
    List<String> obstacles = new ArrayList<>();
    if (manifest.is("scoring") && manifest.minimises()) {
      obstacles.add("that the lowest score is the best");
    }
    return obstacles;
  }

  @Override
  public Restrictions restrictions() {
    return manifest.restrictions();
  }

  @Override
  public List<String> formatErrors() throws IOException {
    List<String> errors = new ArrayList<>(manifest.errors());
    errors.addAll(dataRules().errors());
    errors.addAll(sources.submissions().errors());
    if (!sources.programsIn("output_validators").isEmpty()
        && (manifest.isCurrent() || outputValidatorPaths().isEmpty())) {
      errors.add(
          folder.resolve("output_validators")
              + (manifest.isCurrent()
                  ? ": this version looks only in output_validator/; move the program there"
                  : ": some judges would use it and some would not; say 'validation: custom' in problem.yaml, or remove it"));
    }
    if (manifest.isLegacy()
        && outputValidatorPaths().isEmpty()
        && !sources.allowedFolders().list(folder.resolve("output_validator")).isEmpty()) {
      errors.add(
          folder.resolve("output_validator")
              + ": not used, as problem.yaml has no problem_format_version that knows this folder");
    }
    return errors;
  }

  private DataRules dataRules() throws IOException {
    List<String> names = new ArrayList<>();
    for (String name : VALIDATOR_FOLDERS) {
      sources.programsIn(name).forEach(path -> names.add(FileTrees.name(path)));
    }
    return new DataRules(
        folder.resolve("data"), tests.data(), manifest, names, outputValidatorPaths().isEmpty());
  }

  @Override
  public List<String> warnings() throws IOException {
    List<String> warnings = new ArrayList<>(manifest.unknownKeys().warnings);
    warnings.addAll(new IgnoredNames(folder).warnings());
    warnings.addAll(manifest.limits().warnings());
    warnings.addAll(tests.warnings());
    warnings.addAll(dataRules().warnings());
    warnings.addAll(sources.submissions().warnings());
    if (!sources.programsIn("answer_validators").isEmpty()) {
      warnings.add(folder.resolve("answer_validators") + ": not run; no verdict depends on them");
    }
    return warnings;
  }

  @Override
  public void compileJury() throws IOException {
    validators.get();
    for (PlannedTest test : plan()) {
      if (test.source() instanceof GeneratedTest made && manifest.answersAreOutputs()) {
        sources.solver(made.rule().solution());
      }
    }
    programs.compileAll(outputValidators);
  }

  @Override
  public String fingerprint() throws IOException {
    compileJury();
    return Fingerprint.of(
        settings,
        tests.fingerprint(),
        validators.get().missing(),
        programs.fingerprint(),
        outputValidators.fingerprint());
  }

  @Override
  public TestAdditions additions(Optional<String> group) {
    return tests.additions(group);
  }
}

package movingintervals.harness.format.cms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.jury.EveryValidator;
import movingintervals.harness.jury.NoChecker;
import movingintervals.harness.jury.WhiteDiff;
import movingintervals.harness.jury.program.CmsComparator;
import movingintervals.harness.jury.program.CmsManager;
import movingintervals.harness.jury.program.CmsValidator;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.jury.program.ProgramAnswers;
import movingintervals.harness.language.Graders;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.CommunicationTask;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.Explainer;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.GroupRules;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.OutputOnlyTask;
import movingintervals.harness.problem.PackageFiles;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestAdditions;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.support.AllowedFolders;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Fingerprint;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Yaml;
import org.apache.commons.lang3.function.FailableFunction;

/** A task's folder with task.yaml. As in CMS, the files that exist decide the kind of the task. */
final class CmsTask implements PackageFiles {
  private static final int MAX_ATTACHMENTS = 1000;
  private static final String CHECK_FOLDERS = "check|cor";

  private final Path folder;
  private final CmsManifest manifest;
  private final String settings;
  private final JuryPrograms programs;
  private final CmsSources sources;
  private final Optional<JuryProgram> checker;
  private final TaskKind task;
  private final CmsTests tests;
  private final Lazy<List<PlannedTest>> plan;
  private final Grading grading;
  private final List<GroupRules> rules;
  private final CmsSolutions solutions;

  CmsTask(String fallbackName, Path folder, PackageContext context) throws IOException {
    this.folder = folder;
    AllowedFolders allowedFolders = context.allowedFoldersOf(folder);
    manifest = CmsManifest.in(folder, allowedFolders);
    settings = Data.digestIfPresent(manifest.file());
    Limits limits = manifest.limits();
    programs =
        new JuryPrograms(
            context.machine(),
            new JuryPrograms.Allowance(
                Math.max(JuryPrograms.USUAL_TIME_MS, Limits.MARGIN * limits.timeMs()),
                Math.max(JuryPrograms.USUAL_MEMORY_MIB, limits.memoryMiB()),
                limits.outputMiB()));
    sources =
        new CmsSources(manifest.name().orElse(fallbackName), folder, allowedFolders, programs);
    sources
        .fileOf(CHECK_FOLDERS, "controller")
        .ifPresent(
            file -> {
              throw Fault.usage(file + ": a controller is not supported; a manager is");
            });
    Optional<JuryProgram> manager =
        manifest.isOutputOnly()
            ? Optional.empty()
            : sources.find("manager", CHECK_FOLDERS, "manager");
    checker =
        manager.isPresent()
            ? Optional.empty()
            : sources.find("checker", CHECK_FOLDERS, "checker|correttore");
    task =
        manager.isPresent()
            ? new CommunicationTask(
                new CmsManager(manager.get(), new Lazy<>(() -> true)),
                manifest.copies(sources.hasGraders()))
            : manifest.isOutputOnly()
                ? new OutputOnlyTask(manifest.ioFiles())
                : new BatchTask(manifest.ioFiles());
    tests = new CmsTests(folder, manifest, sources, manager.isPresent() || checker.isPresent());
    plan = new Lazy<>(() -> tests.plan(!task.hasADialogue()));
    grading = tests.grading();
    rules = tests.rules();
    solutions =
        new CmsSolutions(folder.resolve("sol"), sources, plan, tests.subtaskNames(), grading);
  }

  Problem problem() throws IOException {
    plan(); // reports errors in the plan early
    List<String> subtasks = tests.subtaskNames();
    List<InputValidator> validators =
        sources
            .find("validator", "gen", "validator|valida|Validate")
            .<InputValidator>map(program -> new CmsValidator(program, subtasks))
            .stream()
            .toList();

    Optional<Path> reference = solutions.reference();
    Jury jury =
        new Jury(
            new EveryValidator(new Lazy<>(() -> new EveryValidator.Found(validators, List.of()))),
            checker.isEmpty() && !task.hasADialogue()
                ? new WhiteDiff()
                : checker
                    .<OutputChecker>map(CmsComparator::new)
                    .orElseGet(() -> new NoChecker(sources.task())),
            Optional.empty(),
            new ProgramAnswers(solver(reference), task),
            Explainer.NONE,
            SearchAids.NONE,
            CmsTests.optionsOf(subtasks.get(subtasks.size() - 1)));
    return new Problem(
        sources.task(),
        folder,
        manifest.title().orElse(sources.task()),
        manifest.limits(),
        Timing.FIXED,
        task,
        new TreeMap<>(),
        Credits.NONE,
        jury,
        reference.map(solutions::nameOf).orElse(""),
        Set.of(Policy.FIRST_FAILURE_DECIDES),
        this);
  }

  /** The official solution is needed to make the tests only if answers are missing. */
  private JuryProgram solver(Optional<Path> reference) throws IOException {
    FailableFunction<Languages, Source, IOException> source =
        languages -> {
          Path file =
              sources
                  .allowedFolders()
                  .require(
                      reference.orElseThrow(
                          () ->
                              Fault.usage(
                                  folder + ": has no sol/solution.* to write the answers")));
          return Outputs.areAt(file, languages) ? Outputs.read(file) : solutionAt(file, languages);
        };
    Path file = reference.orElse(folder);
    return tests.lacksAnswers(!task.hasADialogue())
        ? programs.get("official solution", file, source, UnaryOperator.identity())
        : programs.onDemand("official solution", file, source, UnaryOperator.identity());
  }

  @Override
  public List<PlannedTest> plan() throws IOException {
    return plan.get();
  }

  @Override
  public List<Submission> submissions() throws IOException {
    return solutions.list();
  }

  @Override
  public Optional<Grading> grading() {
    return Optional.of(grading);
  }

  @Override
  public List<GroupRules> groups() {
    return rules;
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
    return sources.graders(languages);
  }

  /** A statement is a PDF that is named after its language in English, or after its folder. */
  @Override
  public Handouts handouts() throws IOException {
    String primary =
        manifest
            .find("primary_language")
            .map(Yaml::text)
            .orElse(manifest.isOfTaskMaker() ? "en" : "it");
    Map<String, Path> byLanguage =
        new TreeMap<>(
            Comparator.<String, Boolean>comparing(code -> !code.equals(primary))
                .thenComparing(Function.identity()));
    for (String name : List.of("statement", "testo")) {
      for (String code : Locale.getISOLanguages()) {
        sources
            .allowedFolders()
            .file(folder.resolve(name).resolve(CmsLayout.pdfNameOf(code)))
            .ifPresent(
                file -> byLanguage.putIfAbsent(Locale.forLanguageTag(code).getLanguage(), file));
      }
      sources
          .allowedFolders()
          .file(folder.resolve(name).resolve(name + ".pdf"))
          .ifPresent(file -> byLanguage.putIfAbsent(primary, file));
    }
    return new Handouts(
        byLanguage.entrySet().stream()
            .map(
                pdf ->
                    new Handouts.StatementSource(
                        pdf.getKey(),
                        "",
                        Map.of(),
                        Map.of(),
                        Optional.of(Data.of(pdf.getValue())),
                        Map.of()))
            .toList(),
        List.of(),
        sources.allowedFolders().filesBelow(folder.resolve("att"), MAX_ATTACHMENTS));
  }

  @Override
  public List<String> formatErrors() {
    return tests.errors();
  }

  @Override
  public List<String> warnings() {
    return List.of();
  }

  @Override
  public void compileJury() throws IOException {
    programs.compileAll();
  }

  @Override
  public String fingerprint() throws IOException {
    return Fingerprint.of(settings, tests.fingerprint(), programs.fingerprint());
  }

  @Override
  public TestAdditions additions(Optional<String> group) {
    List<String> subtasks = tests.subtaskNames();
    String name = group.orElse(subtasks.get(subtasks.size() - 1));
    if (!subtasks.contains(name)) {
      throw Fault.usage(folder + ": there is no group '" + name + "'; there are " + subtasks);
    }
    return new CmsAdditions(
        folder, sources.allowedFolders(), CmsTests.optionsOf(name), tests.takesLinesFor(name));
  }
}

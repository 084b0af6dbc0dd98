package movingintervals.harness.format.own;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import movingintervals.generators.Generators;
import movingintervals.generators.Solver;
import movingintervals.harness.document.Labels;
import movingintervals.harness.format.PackageContext;
import movingintervals.harness.jury.DescribedValidator;
import movingintervals.harness.jury.NoChecker;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.jury.inprocess.ClassChecker;
import movingintervals.harness.jury.inprocess.ClassExplainer;
import movingintervals.harness.jury.inprocess.ClassSolver;
import movingintervals.harness.jury.inprocess.ClassValidator;
import movingintervals.harness.jury.inprocess.Families;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.jury.program.ProgramAnswers;
import movingintervals.harness.jury.program.ProgramValidator;
import movingintervals.harness.jury.program.TestlibChecker;
import movingintervals.harness.jury.program.TestlibProtocol;
import movingintervals.harness.jury.program.WithBruteForce;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.Bound;
import movingintervals.harness.problem.Constants;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Explainer;
import movingintervals.harness.problem.InputValidator;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.OutputOnlyTask;
import movingintervals.harness.problem.Policy;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.run.RunLimits;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.UserFiles;
import movingintervals.harness.support.Yaml;
import movingintervals.validators.Validator;
import ru.ifmo.testlib.Checker;

/** Reads problem.yaml, and builds the jury from the classes and programs that it names. */
public final class Manifest {
  public static final String FILE = "problem.yaml";

  private static final Set<Policy> POLICIES =
      Set.of(
          Policy.STRICT_CHECKS,
          Policy.DISTINCT_TESTS,
          Policy.DOUBLE_MARGINS,
          Policy.FIRST_FAILURE_DECIDES,
          Policy.SEEDED_TESTS,
          Policy.TRUSTED_GENERATORS,
          Policy.REFERENCE_WRITES_ANSWERS,
          Policy.MARKDOWN_STATEMENT,
          Policy.MAY_RECORD_DIGESTS,
          Policy.SHOWS_GIT_STATUS,
          Policy.OUTPUT_LIMIT_FOLLOWS_ANSWERS);

  private final Path folder;
  private final Yaml manifest;
  private final TaskKeys kind;
  private final Limits limits;
  private final NavigableMap<String, Bound> bounds = new TreeMap<>();
  private final Constants constants;
  private final Optional<DescribedInput> described;
  private final boolean testsDependOnTheTimeLimit;
  private final Lazy<SourceReader> sources;
  private final JuryPrograms programs;
  private final GraderKey graders;
  private final Lazy<TestlibProtocol> protocol;

  private Manifest(String name, Path folder, PackageContext context) {
    this.folder = folder;
    manifest =
        Yaml.read(folder.resolve(FILE))
            .withKeys(
                "format",
                "title",
                "position",
                "limits",
                "bounds",
                "constants",
                "input",
                "validator",
                "checker",
                "interactor",
                "passes",
                "manager",
                "processes",
                "grader",
                "output_only",
                "tolerance",
                "generators",
                "solver",
                "reference",
                "brute",
                "unique_answer",
                "scores",
                "credits");
    kind = new TaskKeys(manifest);
    Optional<Yaml> given =
        kind.isOutputOnly() ? manifest.find("limits") : Optional.of(manifest.get("limits"));
    limits = given.map(Manifest::limitsIn).orElse(OutputOnlyTask.USUAL_LIMITS);
    constants = ManifestTexts.constantsIn(manifest.find("constants"));
    manifest
        .find("bounds")
        .ifPresent(all -> bounds.putAll(Bound.allIn(all.mapped(constants::fillIn))));
    described =
        manifest
            .find(DescriptionKey.KEY)
            .map(text -> DescriptionKey.parse(folder.resolve(FILE), text, bounds, constants));
    described.ifPresent(input -> input.boundsUnder(TestOptions.NONE).forEach(bounds::putIfAbsent));
    sources = new Lazy<>(() -> OwnFolder.sourcesOf(folder, context));
    graders =
        new GraderKey(
            name,
            folder,
            manifest.find(GraderKey.NAME),
            sources,
            code -> constants.fillIn(Bound.fillIn(code, bounds)));
    long juryTimeMs =
        given
            .flatMap(keys -> keys.find("jury_time_ms"))
            .map(time -> time.integer(1, Limits.MAX_TIME_MS))
            .orElse(Math.max(JuryPrograms.USUAL_TIME_MS, Limits.MARGIN * limits.timeMs()));
    testsDependOnTheTimeLimit =
        manifest.find("brute").isPresent() || juryTimeMs == Limits.MARGIN * limits.timeMs();
    long juryMemoryMiB = Math.max(JuryPrograms.USUAL_MEMORY_MIB, limits.memoryMiB());
    programs =
        new JuryPrograms(
            context.machine(),
            new JuryPrograms.Allowance(
                juryTimeMs, juryMemoryMiB, Math.max(UserFiles.MAX_DATA_MIB, limits.outputMiB())));
    protocol =
        new Lazy<>(
            () ->
                new TestlibProtocol(
                    TestPlan.hasGroups(folder) || kind.isOutputOnly()
                        ? TestlibProtocol.Scores.PERCENT
                        : TestlibProtocol.Scores.NONE));
  }

  private static Limits limitsIn(Yaml given) {
    given.withKeys("time_ms", "memory_mib", "output_mib", "jury_time_ms");
    return new Limits(
        given.get("time_ms").integer(1, Limits.MAX_TIME_MS),
        given.get("memory_mib").integer(Limits.MIN_MEMORY_MIB, Limits.MAX_MEMORY_MIB),
        given
            .find("output_mib")
            .map(size -> size.integer(1, Limits.MAX_OUTPUT_MIB))
            .orElse((long) RunLimits.OUTPUT_MIB));
  }

  public static Problem read(String name, Path folder, PackageContext context) throws IOException {
    return new Manifest(name, folder, context).problem(name, context.shipped());
  }

  /**
   * The problem's position in the list of problems. A problem without one comes after all others.
   */
  public static long positionIn(Path folder) {
    try {
      return Yaml.read(folder.resolve(FILE))
          .find("position")
          .map(Manifest::position)
          .orElse(Long.MAX_VALUE);
    } catch (Fault foreignOrBroken) {
      return Long.MAX_VALUE; // another format, or an error that is reported when it is opened
    }
  }

  private Problem problem(String name, Path shipped) throws IOException {
    Map<String, String> titles = ManifestTexts.titlesIn(manifest.get("title"));

    manifest.find("position").ifPresent(Manifest::position);
    Optional<InputValidator> promise = manifest.find("validator").map(this::validator);
    InputValidator validator = withTheDescription(promise);
    Optional<TokenRule> tokenRule =
        kind.hasADialogue() ? Optional.empty() : TokenRuleKeys.in(manifest);
    Optional<OutputChecker> own = manifest.find("checker").map(this::checker);
    TaskKind task = kind.task(this::programNamedBy, protocol, own);
    OutputChecker checker =
        own.orElseGet(
            () ->
                task.hasADialogue()
                    ? new NoChecker(name)
                    : new TokenChecker(tokenRule.orElseThrow()));
    Optional<Families> families = families();
    Optional<Solver> solver =
        manifest.find("solver").map(named -> ToolClasses.instance(named, Solver.class));
    String reference =
        manifest
            .get("reference")
            .text()
            .replaceFirst("^(\\./)?" + SubmissionFolders.NAME + "/", "");
    Jury jury =
        new Jury(
            validator,
            checker,
            tokenRule,
            answers(solver, reference, task),
            solver.<Explainer>map(ClassExplainer::new).orElse(Explainer.NONE),
            families.<SearchAids>map(aids -> aids).orElse(SearchAids.NONE),
            TestOptions.NONE,
            described);

    // A sample's picture shows the solver's answer, so its text must show that answer too.
    DrawnInput.Use ofSamples =
        solver.isPresent() ? DrawnInput.Use.CHECKED : useOfSamples(reference);
    TestPlan plan =
        new TestPlan(
            folder,
            bounds,
            constants,
            new Shapes(described, promise, validator, new ConcurrentHashMap<>()),
            families,
            file -> program("generator", file),
            ofSamples,
            task);
    return new Problem(
        name,
        folder,
        titles.getOrDefault(Labels.ENGLISH_CODE, titles.values().iterator().next()),
        limits,
        Timing.FIXED,
        task,
        bounds,
        manifest.find("credits").map(Credits::read).orElse(Credits.NONE),
        jury,
        reference,
        policies(families.isPresent(), solver.isPresent() && folder.equals(shipped.resolve(name))),
        new OwnFolder(
            new SubmissionFolders(folder.resolve(SubmissionFolders.NAME), manifest.find("scores")),
            reference,
            titles,
            plan,
            graders,
            programs,
            testsDependOnTheTimeLimit ? limits.timeMs() : 0));
  }

  /** A reference that is a folder of outputs need not have those of the samples. */
  private DrawnInput.Use useOfSamples(String reference) {
    return kind.isOutputOnly()
            && within(folder.resolve(SubmissionFolders.NAME), reference)
                .filter(Files::isDirectory)
                .isPresent()
        ? DrawnInput.Use.FINAL
        : DrawnInput.Use.KEPT;
  }

  private InputValidator withTheDescription(Optional<InputValidator> promise) {
    return described
        .<InputValidator>map(
            input -> new DescribedValidator(input, TestOptions.NONE, bounds, promise))
        .or(() -> promise)
        .orElseThrow(
            () ->
                manifest.fault(
                    "the key 'validator' is missing; or describe the input under 'input'"));
  }

  private Set<Policy> policies(boolean hasFamilies, boolean isTrusted) {
    Set<Policy> policies = EnumSet.copyOf(POLICIES);
    if (hasFamilies) {
      policies.add(Policy.RECORDS_DIGESTS);
    }
    if (isTrusted) {
      policies.add(Policy.IS_TRUSTED);
    }
    return policies;
  }

  private Optional<Families> families() {
    return manifest
        .find("generators")
        .map(
            named ->
                new Families(
                    ToolClasses.instance(named, Generators.class),
                    ClassValidator.rangesOf(bounds)));
  }

  private JuryProgram program(String role, Path file) {
    return programs.get(
        role,
        file,
        languages -> constants.fillIn(sources.get().program(file, languages)),
        JuryPrograms.withBounds(bounds));
  }

  private JuryProgram solution(String role, Path file) {
    return programs.get(
        role,
        file,
        languages ->
            kind.isOutputOnly() && Outputs.areAt(file, languages)
                ? Outputs.read(sources.get().allowedFolders().require(file))
                : graders.solutionAt(file, languages),
        UnaryOperator.identity());
  }

  private JuryProgram programNamedBy(String role, Yaml named) {
    return program(
        role,
        fileOf(named)
            .orElseThrow(() -> named.fault("there is no such file in the problem's folder")));
  }

  private InputValidator validator(Yaml named) {
    return fileOf(named)
        .<InputValidator>map(file -> new ProgramValidator(program("validator", file), bounds))
        .orElseGet(
            () ->
                new ClassValidator(
                    ToolClasses.instance(named, Validator.class), ClassValidator.rangesOf(bounds)));
  }

  private OutputChecker checker(Yaml named) {
    return fileOf(named)
        .<OutputChecker>map(file -> new TestlibChecker(program("checker", file), protocol))
        .orElseGet(() -> new ClassChecker(ToolClasses.instance(named, Checker.class)));
  }

  private AnswerSource answers(Optional<Solver> solver, String reference, TaskKind task) {
    Path submissions = folder.resolve(SubmissionFolders.NAME);
    AnswerSource answers =
        solver
            .<AnswerSource>map(ClassSolver::new)
            .orElseGet(
                () -> {
                  Path file =
                      within(submissions, reference)
                          .orElseThrow(
                              () ->
                                  manifest
                                      .get("reference")
                                      .fault(OwnFolder.notAccepted(reference)));
                  return new ProgramAnswers(solution("reference", file), task);
                });
    return manifest
        .find("brute")
        .<AnswerSource>map(
            named -> {
              Path file =
                  within(submissions, named.text())
                      .or(() -> fileOf(named))
                      .orElseThrow(
                          () ->
                              named.fault(
                                  "there is no such file in the problem's folder or its submissions"));
              return new WithBruteForce(answers, solution("brute force", file), limits.timeMs());
            })
        .orElse(answers);
  }

  private Optional<Path> fileOf(Yaml named) {
    return within(folder, named.text());
  }

  /**
   * The file or folder at a relative path, if it exists. Whether the path is allowed is checked
   * when the file is read.
   */
  static Optional<Path> within(Path folder, String path) {
    return Optional.of(path)
        .filter(text -> !text.startsWith("/") && text.indexOf('\0') < 0)
        .map(folder::resolve)
        .filter(Files::exists);
  }

  private static long position(Yaml given) {
    return given.integer(1, Integer.MAX_VALUE);
  }
}

package movingintervals.harness.format;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import movingintervals.harness.format.own.DescriptionKey;
import movingintervals.harness.jury.DescribedValidator;
import movingintervals.harness.jury.EveryValidator;
import movingintervals.harness.jury.TokenChecker;
import movingintervals.harness.jury.program.JuryProgram;
import movingintervals.harness.jury.program.JuryPrograms;
import movingintervals.harness.jury.program.ProgramAnswers;
import movingintervals.harness.jury.program.ProgramGenerator;
import movingintervals.harness.jury.program.ProgramValidator;
import movingintervals.harness.jury.program.TestlibChecker;
import movingintervals.harness.jury.program.TestlibProtocol;
import movingintervals.harness.jury.program.WithBruteForce;
import movingintervals.harness.language.Language;
import movingintervals.harness.language.Languages;
import movingintervals.harness.language.Source;
import movingintervals.harness.language.SourceReader;
import movingintervals.harness.problem.AnswerSource;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Credits;
import movingintervals.harness.problem.DescribedInput;
import movingintervals.harness.problem.Explainer;
import movingintervals.harness.problem.Grading;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.Jury;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.OutputChecker;
import movingintervals.harness.problem.PackageFiles;
import movingintervals.harness.problem.PlannedTest;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.SearchAids;
import movingintervals.harness.problem.Submission;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.Timing;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.run.RunMode;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.UserFiles;

/** Programs that the user names on the command line, instead of a package or parts of one. */
public final class CommandLinePrograms implements PackageFiles {
  private static final Limits USUAL_LIMITS = new Limits(5000, 1024, UserFiles.MAX_DATA_MIB);

  private final PackageContext context;
  private final JuryPrograms programs;

  public CommandLinePrograms(PackageContext context) {
    this.context = context;
    programs =
        new JuryPrograms(
            context.machine(),
            new JuryPrograms.Allowance(
                JuryPrograms.USUAL_TIME_MS, JuryPrograms.USUAL_MEMORY_MIB, UserFiles.MAX_DATA_MIB));
  }

  /** A problem that has only a brute force to give the answers. */
  public Problem answeredBy(Path brute, String name) throws IOException {
    return problemOf(new ProgramAnswers(bruteForce(brute, this), BatchTask.STANDARD), name);
  }

  /** A problem whose answers are all empty. */
  public Problem unanswered(String name) throws IOException {
    return problemOf(
        new AnswerSource() {
          @Override
          public String title() {
            return "no program";
          }

          @Override
          public Data answer(Data input, String test, TestOptions options, RunMode mode) {
            return Data.EMPTY;
          }
        },
        name);
  }

  private Problem problemOf(AnswerSource answers, String name) throws IOException {
    Jury jury =
        new Jury(
            new EveryValidator(new Lazy<>(() -> new EveryValidator.Found(List.of(), List.of()))),
            new TokenChecker(TokenRule.EXACT),
            Optional.empty(),
            answers,
            Explainer.NONE,
            SearchAids.NONE,
            TestOptions.NONE);
    return new Problem(
        name,
        context.machine().workspace().newFolder(),
        name,
        USUAL_LIMITS,
        Timing.FIXED,
        BatchTask.STANDARD,
        new TreeMap<>(),
        Credits.NONE,
        jury,
        "",
        Set.of(),
        this);
  }

  public Problem withBruteForce(Problem problem, Path file) {
    if (!problem.task().runsPlainly()) {
      throw Fault.usage(
          "--brute takes a problem in which a solution only reads stdin and writes stdout");
    }
    return problem.withJury(
        problem
            .jury()
            .withAnswers(
                new WithBruteForce(
                    problem.jury().answers(),
                    bruteForce(file, problem.files()),
                    problem.limits().timeMs())));
  }

  public Problem withValidator(Problem problem, Path file) {
    return problem.withJury(
        problem
            .jury()
            .withValidator(
                new ProgramValidator(program("validator", file, problem), problem.bounds())));
  }

  /**
   * A problem that has neither a validator nor tests of its own is also validated by the
   * description.
   */
  public Problem withDescription(Problem problem, Path file) throws IOException {
    DescribedInput described =
        DescriptionKey.read(file, problem.bounds(), problem.files().constants());
    Jury jury = problem.jury().describedBy(described);
    return problem.withJury(
        problem.files().equals(this) && jury.validator().code().isEmpty()
            ? jury.withValidator(
                new DescribedValidator(described, TestOptions.NONE, Map.of(), Optional.empty()))
            : jury);
  }

  public Problem withChecker(Problem problem, Path file) {
    return withChecker(
        problem,
        new TestlibChecker(
            program("checker", file, problem),
            new Lazy<>(() -> new TestlibProtocol(TestlibProtocol.Scores.NONE))));
  }

  public Problem withTolerance(Problem problem, BigDecimal tolerance) {
    return withChecker(
        problem,
        new TokenChecker(
            new TokenRule(true, false, Optional.of(tolerance), Optional.of(tolerance))));
  }

  private static Problem withChecker(Problem problem, OutputChecker checker) {
    if (!problem.task().isDecidedByOneOutput()) {
      throw Fault.usage(
          problem.name()
              + " has an interactor or several passes, so its checker cannot be replaced");
    }
    return problem.withChecker(checker);
  }

  /** A generator from a file name and its arguments. Without arguments, it gets only the seed. */
  public InputSource generator(List<String> words, Problem problem) {
    List<String> arguments =
        words.size() == 1 ? List.of(ProgramGenerator.SEED) : words.subList(1, words.size());
    return new ProgramGenerator(
        program("generator", Path.of(words.get(0)), problem), arguments, "--generator", "a case");
  }

  /** The package adds any grader. */
  private JuryProgram bruteForce(Path file, PackageFiles files) {
    return programs.get(
        "brute force",
        file,
        languages ->
            files.graders(languages).isEmpty()
                ? solutionAt(file, languages)
                : files.solutionAt(file, languages),
        UnaryOperator.identity());
  }

  private JuryProgram program(String role, Path file, Problem problem) {
    return programs.get(
        role,
        file,
        languages -> readerAt(file).program(file, languages),
        JuryPrograms.withBounds(problem.bounds()));
  }

  private SourceReader readerAt(Path file) throws IOException {
    if (!Files.exists(file)) {
      throw Fault.usage(file + ": no such file or folder");
    }
    return new SourceReader(
        List.of(), context.allowedFoldersOf(file.toRealPath().resolveSibling(".")), other -> false);
  }

  @Override
  public List<PlannedTest> plan() {
    return List.of();
  }

  @Override
  public List<Submission> submissions() {
    return List.of();
  }

  @Override
  public Optional<Grading> grading() {
    return Optional.empty();
  }

  @Override
  public Optional<Language> languageOf(Path solution, Languages languages) throws IOException {
    return readerAt(solution).languageOf(solution, languages);
  }

  @Override
  public Source solutionAt(Path solution, Languages languages) throws IOException {
    SourceReader reader = readerAt(solution);
    return reader.solution(solution, reader.require(solution, languages));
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
    return programs.fingerprint();
  }
}

package movingintervals.harness.export;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.document.Example;
import movingintervals.harness.document.Statement;
import movingintervals.harness.jury.FlaggedTokenChecker;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.InteractiveTask;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/** What every export of a problem holds, whatever its layout. The samples come first. */
public record ExportContents(
    Problem problem,
    ExportedStatement wordings,
    List<TestCase> tests,
    List<Solution> solutions,
    JudgingMachine machine) {
  private static final int LONGEST_TOKEN = 1 << 20;

  public List<TestCase> samples() {
    return tests.stream().filter(TestCase::isSample).toList();
  }

  /** For a judge that takes one file as a submission. */
  public List<Solution> oneFileSolutions() {
    for (Solution solution : solutions) {
      if (!solution.isOneFile() && problem.isReference(solution.submission())) {
        throw refusal(solution.submission().name() + ", whose files cannot be joined into one");
      } else if (!solution.isOneFile()) {
        warn(solution.submission().name() + " is left out; its files cannot be joined into one");
      }
    }
    return solutions.stream().filter(Solution::isOneFile).toList();
  }

  /** For a format that has no place for them. */
  public void warnOfLostRestrictions() {
    List<String> keys = problem.files().restrictions().keys();
    if (!keys.isEmpty()) {
      warn("this format has no place for " + String.join(", ", keys) + "; set them on the judge");
    }
  }

  /** For a validator or a checker that is one of the tool's own classes. */
  public BuiltInPrograms builtIn() {
    return new BuiltInPrograms(problem(), new LoneCompiler(machine.workspace()));
  }

  /** A jury program as one file with its data, compiled once more to show that it stands alone. */
  public PortableProgram portable(Source source) throws IOException {
    return PortableProgram.of(source, machine.compiler());
  }

  /** Says what the export cannot do as the package does. */
  public void warn(String text) {
    machine.progress().warn(problem().name() + ": " + text);
  }

  /** Warns unless the program is in one of these languages, which are given by their extensions. */
  public void warnUnlessIn(Set<String> languages, String role, Source program, String obstacle) {
    if (!languages.contains(program.language().extension())) {
      warn("its " + role + " is in " + program.language().name() + ", and " + obstacle);
    }
  }

  /** As the statement shows them. */
  public List<Handouts.Sample> shownSamples() throws IOException {
    if (!problem.files().handouts().samples().isEmpty() || !problem.task().isDecidedByOneOutput()) {
      return Statement.samplesOf(problem, () -> machine).stream().map(Example::sample).toList();
    }
    return samples().stream()
        .map(
            test ->
                Handouts.Sample.read(
                    StringUtils.substringAfter(test.name(), "/"), test.input(), test.answer()))
        .toList();
  }

  /**
   * Whether a judge's own comparison will do, though it minds where lines break and ours does not.
   */
  public boolean comparesSingleTokens() throws IOException {
    if (!tokenRule().equals(Optional.of(TokenRule.EXACT))) {
      return false;
    }
    for (TestCase test : tests) {
      if (Files.size(test.answer()) > LONGEST_TOKEN
          || StringUtils.containsWhitespace(Data.of(test.answer()).text().strip())) {
        return false;
      }
    }
    return true;
  }

  /** For what would change a verdict if it were left out. */
  public Fault refusal(String what) {
    return Fault.usage(
        problem.folder()
            + ": cannot be exported to this format, which has no way to express "
            + what);
  }

  public TestCase test(String name) {
    return tests.stream().filter(test -> test.name().equals(name)).findFirst().orElseThrow();
  }

  /** The arguments that the checker gets, for a format in which all tests have the same. */
  public List<String> checkerArguments() {
    if (tests.stream().map(test -> test.options().checkerArguments()).distinct().count() > 1) {
      throw refusal("output validator arguments that differ between tests");
    }
    return tests.get(0).options().checkerArguments();
  }

  /** A comparison that may stand in for the checker on every test. */
  public Optional<TokenRule> tokenRule() throws IOException {
    return problem.jury().checker().code() instanceof JuryCode.FlaggedTokens
        ? Optional.of(FlaggedTokenChecker.ruleOf(checkerArguments(), problem.name()))
        : problem.jury().tokenRule();
  }

  /** Refuses every kind of task but these. */
  public void requireTask(List<Class<? extends TaskKind>> kinds) {
    if (!kinds.contains(problem.task().getClass())) {
      throw refusal(problem.task().title());
    }
  }

  /** For a format that has batch tasks, and interactive ones of one pass. */
  public void requireOnePass() {
    requireTask(
        problem.task().mostPasses() > 1
            ? List.of()
            : List.of(BatchTask.class, InteractiveTask.class));
  }

  /** For a format in which a solution gets its input and nothing else. */
  public void requireBareInputs() {
    tests.stream()
        .filter(test -> test.options().reachTheSolution())
        .findFirst()
        .ifPresent(
            test -> {
              throw refusal("the arguments or files that " + test.name() + " gives a solution");
            });
  }

  /** A number with as many digits as that of the last test, and at least two. */
  public String padded(int number) {
    return StringUtils.leftPad(Integer.toString(number), digits(), '0');
  }

  public int digits() {
    return Math.max(2, Integer.toString(tests.size()).length());
  }
}

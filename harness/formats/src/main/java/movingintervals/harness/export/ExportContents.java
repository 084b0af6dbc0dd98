package movingintervals.harness.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import movingintervals.harness.document.Example;
import movingintervals.harness.document.Statement;
import movingintervals.harness.input.description.CppValidator;
import movingintervals.harness.input.description.Description;
import movingintervals.harness.jury.FlaggedTokenChecker;
import movingintervals.harness.language.Outputs;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.BatchTask;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Handouts;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.InteractiveTask;
import movingintervals.harness.problem.JuryCode;
import movingintervals.harness.problem.JuryTrial;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TaskKind;
import movingintervals.harness.problem.TestOptions;
import movingintervals.harness.problem.TokenRule;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.testset.TestCase;
import org.apache.commons.lang3.StringUtils;

/** What every export of a problem contains, in any format. The samples are the first tests. */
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

  /** The solutions that fit in one file, for a judge that accepts only single files. */
  public List<Solution> oneFileSolutions() {
    for (Solution solution : solutions) {
      if (Outputs.is(solution.source().language())) {
        continue;
      }
      if (!solution.isOneFile() && problem.isReference(solution.submission())) {
        throw refusal(solution.submission().name() + ", whose files cannot be joined into one");
      } else if (!solution.isOneFile()) {
        warn(solution.submission().name() + " is left out; its files cannot be joined into one");
      }
    }
    return solutions.stream().filter(Solution::isOneFile).toList();
  }

  /** Warns of the package's restrictions, for a format that cannot express them. */
  public void warnOfLostRestrictions() {
    List<String> keys = problem.files().restrictions().keys();
    if (!keys.isEmpty()) {
      warn("this format has no place for " + String.join(", ", keys) + "; set them on the judge");
    }
  }

  /**
   * The input validators. A description becomes a C++ program, which also knows the rules of each
   * group.
   */
  public List<JuryCode> validators() throws IOException {
    List<JuryCode> all = new ArrayList<>();
    for (JuryCode code : problem.jury().validator().code()) {
      if (code instanceof JuryCode.Cms own) {
        warn(
            "its validator "
                + FileTrees.name(own.source().file())
                + " is left out, as it takes the arguments of task-maker");
      } else if (code instanceof JuryCode.Described described) {
        Map<String, Description> groups = new TreeMap<>();
        problem.files().groups().stream()
            .filter(group -> group.options().narrows())
            .forEach(
                group ->
                    groups.put(
                        group.name(), described.input().under(group.options()).description()));
        Path name = Path.of("description.cpp");
        all.add(
            new JuryCode.Testlib(
                new Source(
                    CppValidator.of(described.input().description(), groups).getBytes(UTF_8),
                    name,
                    machine.languages().of(name))));
      } else {
        all.add(code);
      }
    }
    return all;
  }

  /** The exporter of validators and checkers that are the tool's own classes. */
  public BuiltInPrograms builtIn() {
    return new BuiltInPrograms(problem(), new StandaloneCompiler(machine.workspace()));
  }

  /**
   * A jury program as one file with its data, compiled again to check that it needs nothing else.
   */
  public PortableProgram portable(Source source) throws IOException {
    return PortableProgram.of(source, machine.compiler());
  }

  /** Warns that the export differs from the package in some way. */
  public void warn(String text) {
    machine.progress().warn(problem().name() + ": " + text);
  }

  /** Warns unless the program is in one of these languages, which are given by their extensions. */
  public void warnUnlessIn(Set<String> languages, String role, Source program, String obstacle) {
    if (!languages.contains(program.language().extension())) {
      warn("its " + role + " is in " + program.language().name() + ", and " + obstacle);
    }
  }

  /** The samples as the statement shows them. */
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
   * Whether every answer is a single token that is compared exactly. Only then can a judge's own
   * comparison replace ours: it treats line breaks differently from spaces, and ours does not.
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

  /** The error for a feature that the format lacks, where leaving it out would change a verdict. */
  public Fault refusal(String what) {
    return Fault.usage(
        problem.folder()
            + ": cannot be exported to this format, which has no way to express "
            + what);
  }

  public TestCase test(String name) {
    return tests.stream().filter(test -> test.name().equals(name)).findFirst().orElseThrow();
  }

  /** The checker's arguments, for a format in which they must be the same for all tests. */
  public List<String> checkerArguments() {
    if (tests.stream().map(test -> test.options().checkerArguments()).distinct().count() > 1) {
      throw refusal("output validator arguments that differ between tests");
    }
    return tests.get(0).options().checkerArguments();
  }

  /** A token comparison that can replace the checker on every test, if there is one. */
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

  /** Refuses every task except a batch task and an interactive task with one pass. */
  public void requireOnePass() {
    requireTask(
        problem.task().mostPasses() > 1
            ? List.of()
            : List.of(BatchTask.class, InteractiveTask.class));
  }

  /** Refuses a test that gives the solution arguments or files in addition to its input. */
  public void requireNoExtraInputs() {
    tests.stream()
        .filter(test -> test.options().reachTheSolution())
        .findFirst()
        .ifPresent(
            test -> {
              throw refusal("the arguments or files that " + test.name() + " gives a solution");
            });
  }

  /** The checker and any interactor or manager: the programs that may award points. */
  private List<JuryCode> judges() throws IOException {
    List<JuryCode> all = new ArrayList<>(List.of(problem.jury().checker().code()));
    if (problem.task().interactor().isPresent()) {
      all.add(problem.task().interactor().get().code());
    }
    if (problem.task().manager().isPresent()) {
      all.add(problem.task().manager().get().program().code());
    }
    return all;
  }

  /**
   * Whether a test may be passed with only a share of its points. Other ways to award points are
   * refused.
   */
  public boolean awardsShares() throws IOException {
    boolean awards = false;
    for (JuryCode code : judges()) {
      awards |= new TestlibAdapters(this).awardsShares(code);
    }
    return awards;
  }

  /**
   * Pads a number with zeros to the width of the last test's number, and to at least two digits.
   */
  public String padded(int number) {
    return StringUtils.leftPad(Integer.toString(number), digits(), '0');
  }

  public int digits() {
    return Math.max(2, Integer.toString(tests.size()).length());
  }

  /**
   * A test of the validator or the checker, with its files. An input alone has an empty answer and
   * output.
   */
  public record Trial(String name, JuryTrial.Kind kind, Data input, Data answer, Data output) {}

  /** The tests of the jury's programs that a format takes. Warns of the others. */
  public List<Trial> trials(Predicate<JuryTrial.Kind> hasAPlace) throws IOException {
    List<Trial> taken = new ArrayList<>();
    List<String> lost = new ArrayList<>();
    for (JuryTrial trial : problem.files().trials()) {
      if (trial.name().startsWith("sample/")) {
        continue; // it only checks what the statement shows
      }
      // A trial with arguments of its own could mean something else under the exported ones.
      if (hasAPlace.test(trial.kind())
          && trial.source() instanceof InputSource.Written source
          && source.options().orElse(TestOptions.NONE).equals(TestOptions.NONE)) {
        Data answer =
            source.written().givenAnswer().map(DrawnInput.GivenAnswer::answer).orElse(Data.EMPTY);
        taken.add(
            new Trial(
                trial.name(),
                trial.kind(),
                source.written().input(),
                answer,
                trial.output().orElse(answer)));
      } else {
        lost.add(trial.name());
      }
    }
    if (!lost.isEmpty()) {
      warn("the tests of its validators, such as " + lost.get(0) + ", are left out");
    }
    return taken;
  }

  /** For a format that has no tests of the jury's programs. */
  public void warnOfLostTrials() throws IOException {
    trials(kind -> false);
  }
}

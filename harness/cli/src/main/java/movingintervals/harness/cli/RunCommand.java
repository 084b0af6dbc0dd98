package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.Judgement;
import movingintervals.harness.judge.SavedRun;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.testset.TestFilter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show one solution on one input: its output, the answer, and its verdict.",
    footer = {
      "%nExample: contest run PROBLEM my.cpp secret/large",
      "     or: echo 1 2 | contest run PROBLEM my.cpp --input -"
    })
final class RunCommand extends RunningCommand {
  private static final int NAMES_SHOWN = 5;

  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Parameters(
      index = "1",
      paramLabel = "FILE",
      description = "A source file, or the file name of a submission.")
  private Path file;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "TEST",
      description = "The name of a test. Default: the first.")
  private @Nullable String testName;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Your own input, in place of a test. '-' is stdin.")
  private @Nullable Path inputFile;

  @Mixin private SeedOption seedOption;
  @Mixin private SanitizeOption sanitize;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    if (testName != null && inputFile != null) {
      throw Fault.usage("give either a TEST or --input");
    }
    Problem problem = session.problems().get(problemName);
    Path solution = problem.solutionNamed(file);
    session.hide(List.of(solution));
    JudgingMachine machine = session.machine();
    Source source = sanitize.applyTo(problem.sourceOf(solution, machine.languages()));
    TestCache cache = new TestCache(machine);
    Lazy<List<TestCase>> planned =
        new Lazy<>(() -> cache.getAnyway(problem, seedOption.seed(session.host())));
    Build build = Candidates.compile(machine, List.of(source)).get(0);
    TestCase test =
        inputFile == null
            ? named(Judge.testsFor(build, planned.get()))
            : ownTest(session.host(), problem, cache, FileTrees.name(inputFile), inputFile);
    Judge judge =
        Judge.on(machine, sanitize.applyTo(TimeLimit.settle(machine, problem, planned::get)))
            .saving(SavedRun.Which.ALL);
    Judgement judgement =
        judge.judgeUngraded(
            build,
            List.of(test),
            Judge.RunPlan.ordinary(judge.timeLimitMs(), false),
            List.of(),
            run -> {});
    if (json) {
      session.console().printJson(RunJson.of(test, judgement));
    } else {
      session.console().print(new RunReport(problem, solution, test, judgement).text());
    }
    return judgement.verdict() == Verdict.AC ? 0 : Fault.EXAMINED_THING_FAILED;
  }

  private TestCase named(List<TestCase> all) throws IOException {
    if (all.isEmpty()) {
      throw Fault.usage(problemName + ": has no tests; give an --input");
    }
    if (testName == null) {
      return all.get(0);
    }
    String name = testName.replaceFirst("^data/", "").replaceFirst("\\.in$", "");
    List<TestCase> exact = all.stream().filter(test -> test.name().equals(name)).toList();
    List<TestCase> found = exact.isEmpty() ? new TestFilter(name).select(all) : exact;
    if (found.size() > 1) {
      throw Fault.usage(
          "'"
              + testName
              + "' could be "
              + Printable.some(found.stream().map(TestCase::name).toList(), NAMES_SHOWN)
              + "; name one test, or use 'judge'");
    }
    return found.get(0);
  }
}

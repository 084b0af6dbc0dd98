package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestAddition;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.Budget;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.StressTest;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCache;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Hunt for an input that a solution fails, and shrink it.",
    footer = "%nExample: contest stress PROBLEM My.java --time 60")
final class StressCommand extends RunningCommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = PROBLEM)
  private String problemName;

  @Parameters(index = "1", paramLabel = "FILE", description = "The solution's source.")
  private Path file;

  @Mixin private BudgetOptions budgetOptions;

  @Mixin private SeedOption seedOption;

  @Option(
      names = "--scales",
      paramLabel = "NAME",
      split = ",",
      description = "Only these kinds of case, such as tiny,dense,wide for a slow solution.")
  private List<String> scales = new ArrayList<>();

  @Option(names = "--shrink-time", paramLabel = "SECONDS", description = "Default: 10.")
  private double shrinkSeconds = 10;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: counterexamples.")
  private Path out = Path.of("counterexamples");

  @Option(names = "--keep", paramLabel = "NAME", description = "Add a failure to the test plan.")
  private @Nullable String keepName;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  int run(Session session) throws IOException {
    Problem problem = session.problems().get(problemName);
    session.hide(List.of(file, out));
    Budget budget = budgetOptions.budget();
    Duration shrinkTime = BudgetOptions.duration("--shrink-time", shrinkSeconds);
    Optional<TestAddition> addition =
        keepName == null ? Optional.empty() : Optional.of(problem.files().additionNamed(keepName));
    List<CaseSource> sources = select(CaseSource.allOf(problem, seedOption.seed(session.host())));
    StressReport report = new StressReport(problem, file, session.console(), json);
    JudgingMachine machine = session.machine();
    Build build =
        Candidates.compile(machine, problem, List.of(problem.sourceOf(file, machine.languages())))
            .get(0);
    if (!(build instanceof Build.Program program)) {
      report.compileError(((Build.Failed) build).messages(), replay(session, problem, List.of()));
      return Fault.EXAMINED_THING_FAILED;
    }
    problem.files().compileJury();
    Problem limited =
        TimeLimit.settle(
            machine,
            problem,
            () ->
                new TestCache(machine.workspace(), machine.jobs(), session.console())
                    .getAnyway(problem, seedOption.seed(session.host())));
    StressTest.Outcome outcome =
        new StressTest(machine, limited, sources, budget, shrinkTime, out).run(program);
    if (outcome instanceof StressTest.NothingFound nothing) {
      report.nothingFound(nothing.summary());
      return nothing.interrupted() ? Contest.INTERRUPTED : 0;
    }
    StressTest.Found found = (StressTest.Found) outcome;
    Failure failure = found.shrunk().failure();
    report.failure(
        found.summary(),
        failure,
        found.saved(),
        replay(session, problem, List.of("--input", whole(found.saved()))));
    if (found.shrunk().fault().isPresent()) {
      throw found.shrunk().fault().get();
    }
    if (addition.isPresent()) {
      String purpose =
          "Regression test; "
              + FileTrees.name(file)
              + " got "
              + failure.result().verdict()
              + " on it.";
      session.console().phase(addition.get().add(purpose, failure.failing().data()));
    }
    if (failure.result().verdict() == Verdict.TLE) {
      machine.noteIfSlow();
    }
    return Fault.EXAMINED_THING_FAILED;
  }

  /** A command that works from any directory, and does not give the seed away. */
  private String replay(Session session, Problem problem, List<String> input) {
    String name =
        session.problems().hasByName(problem) ? problem.name() : whole(Path.of(problemName));
    List<String> words =
        new ArrayList<>(List.of(whole(session.host().launcher()), "judge", name, whole(file)));
    words.addAll(input);
    problemsFolder().ifPresent(folder -> words.add("--problems=" + whole(folder)));
    words.addAll(runOptions().forReplay());
    return Printable.command(words);
  }

  private static String whole(Path path) {
    return path.toAbsolutePath().toString();
  }

  private List<CaseSource> select(List<CaseSource> all) {
    List<String> known = all.stream().map(CaseSource::name).toList();
    for (String name : scales) {
      if (!known.contains(name)) {
        throw Fault.usage("unknown scale '" + name + "'; there are " + String.join(", ", known));
      }
    }
    return all.stream()
        .filter(source -> scales.isEmpty() || scales.contains(source.name()))
        .toList();
  }
}

package movingintervals.harness.cli;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.problem.PlanAddition;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.stress.Budget;
import movingintervals.harness.stress.CaseSource;
import movingintervals.harness.stress.Counterexamples;
import movingintervals.harness.stress.Failure;
import movingintervals.harness.stress.Regressions;
import movingintervals.harness.stress.Search;
import movingintervals.harness.stress.Shrunk;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import movingintervals.harness.support.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Hunt for an input that a solution fails, and shrink it.",
    footer = "%nExample: contest stress PROBLEM My.java --time 60")
final class StressCommand extends Subcommand {
  @Parameters(index = "0", paramLabel = "PROBLEM", description = "A folder name under problems/.")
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

  @Mixin private RunOptions runOptions;

  @Override
  int run(Host host, Console console) throws IOException {
    Problem problem = problems(host).get(problemName);
    Budget budget = budgetOptions.budget();
    Duration shrinkTime = BudgetOptions.duration("--shrink-time", shrinkSeconds);
    if (keepName != null) {
      new PlanAddition(problem, keepName).requirePossible();
    }
    List<CaseSource> sources = select(CaseSource.allOf(problem, seedOption.seed(host)));
    StressReport report = new StressReport(problem, file, console, json);
    try (Workspace workspace = Caches.open(host)) {
      Bench bench = runOptions.open(host, problems(host), workspace, List.of(file, out));
      Source source = new Source(file, bench.languages());
      bench.warnIfExposed(problem, List.of(file), console);
      console.status("compiling " + file);
      Build build = bench.compiler(console).compile(source);
      if (!(build instanceof Build.Program program)) {
        report.compileError(((Build.Failed) build).messages(), replay(host, problem, List.of()));
        return Fault.EXAMINED_THING_FAILED;
      }
      try (Search search =
          new Search(program, bench.judge(problem, console), sources, budget, workspace, console)) {
        Optional<Failure> failure;
        try {
          failure = search.run();
        } catch (InterruptedIOException | ClosedByInterruptException e) {
          Thread.interrupted(); // what was tried so far is still worth reporting
          report.nothingFound(search.summary());
          return Contest.INTERRUPTED;
        }
        if (failure.isEmpty()) {
          report.nothingFound(search.summary());
          return 0;
        }
        deliver(host, problem, search, failure.get(), shrinkTime, report, console);
        if (failure.get().result().verdict() == Verdict.TLE) {
          bench.noteIfSlow(console);
        }
        return Fault.EXAMINED_THING_FAILED;
      }
    }
  }

  /** Saves the failure before anything else can go wrong, then shrinks and shows it. */
  private void deliver(
      Host host,
      Problem problem,
      Search search,
      Failure first,
      Duration shrinkTime,
      StressReport report,
      Console console)
      throws IOException {
    Counterexamples folder = new Counterexamples(out);
    Path saved;
    try {
      saved = folder.save(problem.name(), first);
    } catch (IOException e) {
      console.warn("cannot save in " + out + " (" + Fault.describe(e) + ")");
      folder = new Counterexamples(Files.createTempDirectory("counterexamples"));
      saved = folder.save(problem.name(), first);
    }
    Shrunk shrunk;
    try {
      shrunk = search.shrink(first, shrinkTime);
    } catch (InterruptedIOException | ClosedByInterruptException e) {
      Thread.interrupted();
      shrunk = new Shrunk(first, Optional.empty());
    }
    Failure failure = shrunk.failure();
    if (!failure.equals(first)) {
      saved = folder.replace(problem.name(), saved, first, failure);
    }
    report.failure(
        search.summary(), failure, saved, replay(host, problem, List.of("--input", whole(saved))));
    if (shrunk.fault().isPresent()) {
      throw shrunk.fault().get();
    }
    if (keepName != null) {
      console.phase(
          Regressions.keep(new PlanAddition(problem, keepName), failure, FileTrees.name(file)));
    }
  }

  /** A command that works from any directory, and does not give the seed away. */
  private String replay(Host host, Problem problem, List<String> input) {
    List<String> words =
        new ArrayList<>(
            List.of(whole(host.home().resolve("contest")), "judge", problem.name(), whole(file)));
    words.addAll(input);
    if (!problems(host).root().equals(host.home().resolve("problems"))) {
      words.add("--problems=" + whole(problems(host).root()));
    }
    words.addAll(runOptions.forReplay());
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

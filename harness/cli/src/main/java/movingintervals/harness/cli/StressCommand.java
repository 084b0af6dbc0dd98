package movingintervals.harness.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import movingintervals.harness.format.CommandLinePrograms;
import movingintervals.harness.judge.Candidates;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.InputSource;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.CaseSupply;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.search.StressSearch;
import movingintervals.harness.search.StressTest;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.FileTrees;
import movingintervals.harness.support.Printable;
import movingintervals.harness.testset.TestCache;
import movingintervals.harness.testset.TestKeeper;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    customSynopsis = "contest stress [PROBLEM] FILE [OPTION...]",
    description = "Search for an input on which a solution fails, and shrink it.",
    footer = {
      "%nExample: contest stress PROBLEM My.java --time 60",
      "     or: contest stress my.cpp --brute slow.py --generator gen.py",
      "     or: contest stress my.cpp --brute slow.py --describe input.txt"
    })
final class StressCommand extends RunningCommand {
  private static final int RUNS_THAT_MUST_DIFFER = 5;

  @Parameters(
      index = "0",
      paramLabel = "PROBLEM",
      description = PROBLEM + " With --brute, and --generator or --describe, leave it out.")
  private String first = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The solution's source.")
  private @Nullable Path second;

  @Mixin private JuryOptions parts;
  @Mixin private BudgetOptions budgetOptions;
  @Mixin private SeedOption seedOption;
  @Mixin private SanitizeOption sanitize;

  @Option(
      names = "--input",
      paramLabel = "FILE",
      description = "Shrink this failing input, and search no further.")
  private @Nullable Path inputFile;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "Use only inputs that meet this subtask's constraints.")
  private @Nullable String group;

  @Option(
      names = "--scales",
      paramLabel = "NAME",
      split = ",",
      description = "Only these kinds of case, such as tiny,dense,wide for a slow solution.")
  private List<String> scales = new ArrayList<>();

  @Option(names = "--shrink-time", paramLabel = "SECONDS", description = "Default: 20.")
  private double shrinkSeconds = 20;

  @Option(names = "--out", paramLabel = "DIR", description = "Default: counterexamples.")
  private Path out = Path.of("counterexamples");

  @Option(names = "--keep", paramLabel = "NAME", description = "Add a failure to the test plan.")
  private @Nullable String keepName;

  @Option(names = "--json", description = "Print JSON instead of text.")
  private boolean json;

  @Override
  boolean needsAProblem() {
    return !parts.replaceAProblem(inputFile != null);
  }

  @Override
  int run(Session session) throws IOException {
    session.hide(Stream.concat(Stream.of(file(), out), parts.files().stream()).toList());
    CommandLinePrograms loose = new CommandLinePrograms(session.problems().context());
    Problem given = problemFor(session, loose);

    SearchLimits searchLimits = budgetOptions.searchLimits();
    Duration shrinkTime = BudgetOptions.duration("--shrink-time", shrinkSeconds);
    Optional<TestKeeper> keeper = keeper(session, given);
    StressReport report = new StressReport(given, file(), session.console(), json);
    JudgingMachine machine = session.machine();
    Source source = sanitize.applyTo(given.sourceOf(file(), machine.languages()));
    SearchContext context = prepare(session, loose, given, source, searchLimits);
    List<CaseSource> searched =
        inputFile == null
            ? select(context.sources())
            : List.of(
                context
                    .supply()
                    .ofUser(inputFile, nameOf(inputFile), read(session.host(), inputFile)));
    Build build = Candidates.compile(machine, List.of(source)).get(0);
    if (!(build instanceof Build.Program program)) {
      report.compileError(((Build.Failed) build).messages(), replay(session, given, List.of()));
      return Fault.EXAMINED_THING_FAILED;
    }
    StressTest.Outcome outcome =
        new StressTest(context, searched, searchLimits, shrinkTime, out).run(program);
    if (outcome instanceof StressTest.NothingFound nothing) {
      report.nothingFound(nothing.summary());
      if (!nothing.interrupted() && context.supply().doubt().isPresent()) {
        throw context.supply().doubt().get();
      }
      if (nothing.interrupted()) {
        return Contest.INTERRUPTED;
      }
      requireCoverage(nothing.summary());
      return 0;
    }
    StressTest.Found found = (StressTest.Found) outcome;
    Failure failure = found.shrunk().failure();
    report.failure(
        found.summary(),
        failure,
        found.saved(),
        replay(session, given, List.of("--input", absolute(found.saved()))));
    context
        .supply()
        .doubt()
        .ifPresent(doubt -> session.console().warn("on another input, " + doubt.getMessage()));
    if (found.shrunk().fault().isPresent()) {
      throw found.shrunk().fault().get();
    }
    if (keepName != null) {
      String purpose =
          "Regression test; "
              + FileTrees.name(file())
              + " got "
              + failure.result().verdict()
              + " on it.";
      session
          .console()
          .phase(keeper.orElseThrow().keep(keepName, purpose, failure.failing().data()));
    }
    if (failure.result().verdict() == Verdict.TLE) {
      machine.noteIfSlow();
    }
    return Fault.EXAMINED_THING_FAILED;
  }

  /** Fails if the search tried no case, or only the same input again and again. */
  private void requireCoverage(StressSearch.Summary summary) {
    if (summary.runs() == 0) {
      throw Fault.jury(
          "no case was tried, so nothing is known of " + file() + "; allow more --time or --runs");
    }
    long repeats = summary.distinct() == 1 ? summary.runs() : summary.repeatsOfTheGenerator();
    if (repeats >= RUNS_THAT_MUST_DIFFER) {
      throw Fault.jury(
          parts.generatorFile().map(name -> "the generator " + name).orElse("the search")
              + " gave the same input in all "
              + repeats
              + " cases; a generator must take its randomness from {seed} in its arguments");
    }
  }

  private Optional<TestKeeper> keeper(Session session, Problem given) throws IOException {
    return keepName == null
        ? Optional.empty()
        : Optional.of(
            TestKeeper.checked(
                given, Optional.ofNullable(group), keepName, session.lazyMachine().workspace()));
  }

  private SearchContext prepare(
      Session session,
      CommandLinePrograms loose,
      Problem given,
      Source candidate,
      SearchLimits searchLimits)
      throws IOException {
    JudgingMachine machine = session.machine();
    TestSeed seed = seedOption.seed(session.host());
    Optional<InputSource> generator = parts.generator(loose, given, session.console());
    given.files().compileJury();
    Problem limited =
        TimeLimit.settle(machine, given, () -> new TestCache(machine).getAnyway(given, seed));
    Problem problem = sanitize.applyTo(second != null ? parts.applyTo(loose, limited) : limited);
    loose.compileJury();
    CaseSupply supply =
        new CaseSupply(machine, problem, seed, generator, Optional.ofNullable(group));
    return new SearchContext(supply, candidate, searchLimits, given.timing().inferred());
  }

  private Path file() {
    return second != null ? second : Path.of(first);
  }

  /**
   * A command that repeats the failure. It works from any directory and does not reveal the seed.
   */
  private String replay(Session session, Problem problem, List<String> input) throws IOException {
    // Only stress has options that replace parts of the jury; judge does not.
    boolean again = parts.changeTheJury();
    List<String> words =
        new ArrayList<>(List.of(absolute(session.host().launcher()), again ? "stress" : "judge"));
    if (second != null) {
      words.add(
          session.problems().hasByName(problem)
              ? problem.name()
              : absolute(Files.exists(Path.of(first)) ? Path.of(first) : problem.folder()));
    }
    words.add(absolute(file()));
    words.addAll(input);
    words.addAll(parts.forReplay());
    words.addAll(sanitize.forReplay());
    problemsFolder().ifPresent(folder -> words.add("--problems=" + absolute(folder)));
    words.addAll(runOptions().forReplay());
    return Printable.command(words);
  }

  private static String absolute(Path path) {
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

  /** Also finds the solution, if it is named as one of the problem's submissions. */
  private Problem problemFor(Session session, CommandLinePrograms loose) throws IOException {
    if (second == null) {
      return parts.alone(loose, file(), inputFile != null);
    }
    Problem problem = parts.withTimeLimit(session.problems().get(first));
    second = problem.solutionNamed(second);
    return problem;
  }
}

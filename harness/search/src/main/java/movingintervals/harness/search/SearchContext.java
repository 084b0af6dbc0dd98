package movingintervals.harness.search;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.judge.Judge;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.judge.TimeLimit;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.language.Source;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.problem.Limits;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestSeed;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.testset.TestCase;
import movingintervals.harness.trace.Tracer;

/** Everything that is needed to find, confirm and shrink failures on one problem. */
public final class SearchContext {
  /** This estimate of a case's cost keeps the first second or two for the other sources. */
  private static final long NUMBERS_OF_THE_SLOWEST = 250_000;

  private static final Duration COUNTING = Duration.ofSeconds(1);

  private final List<CaseSource> ofTheCandidate = new ArrayList<>();
  private final CaseSupply supply;
  private final Judge judge;
  private final List<CaseSource> ownSources;
  private final Optional<InputEditor> edits;
  private final FailureReview review;

  /** The cached results of {@link #baseline}, by case and then by the program's folder. */
  private final Map<Case, Map<Path, FastResult>> baselines =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final boolean limitIsInferred;

  /** The problem's time limit must already be set or inferred. */
  public SearchContext(
      CaseSupply supply, Source candidate, SearchLimits searchLimits, boolean limitIsInferred)
      throws IOException {
    this(supply, candidate, searchLimits, limitIsInferred, JuryTests.NONE);
    // What it tries depends on what it has seen, so a fixed number of runs would not fix the cases.
    if (edits.isPresent() && searchLimits.runs().isEmpty() && supply.generator().isEmpty()) {
      SlowInputSearch search =
          new SlowInputSearch(
              this, new Lazy<>(() -> Tracer.of(supply.machine(), supply.problem(), candidate)));
      ofTheCandidate.add(
          new CaseSource(
              "slowest",
              CaseSource.ENDLESS,
              NUMBERS_OF_THE_SLOWEST,
              any -> search.next(supply.machine().clock().budget(COUNTING))));
    }
  }

  private SearchContext(
      CaseSupply supply,
      Source candidate,
      SearchLimits searchLimits,
      boolean limitIsInferred,
      JuryTests tests)
      throws IOException {
    this.supply = supply;
    this.limitIsInferred = limitIsInferred;
    judge = Judge.on(supply.machine(), supply.problem());
    JurySources jury = new JurySources(supply);
    ownSources = jury.all();
    edits =
        supply.canMakeInputs()
            ? Optional.of(new InputEditor(supply, jury.calls(), candidate, searchLimits, tests))
            : Optional.empty();
    review = new FailureReview(this, candidate.file());
  }

  /**
   * Creates a context for a search over many programs, in which an input may be repeated.
   *
   * @param constants a text from which the search takes numbers and words to try
   */
  public static SearchContext ofMany(
      JudgingMachine machine,
      Problem problem,
      List<TestCase> tests,
      TestSeed seed,
      Optional<String> group,
      Source constants,
      SearchLimits searchLimits,
      JuryTests followed)
      throws IOException {
    CaseSupply supply =
        new CaseSupply(
            machine,
            TimeLimit.settle(machine, problem, () -> tests),
            seed,
            Optional.empty(),
            group);
    SearchContext context =
        new SearchContext(supply, constants, searchLimits, problem.timing().inferred(), followed);
    context.edits.ifPresent(InputEditor::allowRepeats);
    return context;
  }

  /** Whether the time limit is inferred from the tests, and so may rise with new tests. */
  public boolean limitIsInferred() {
    return limitIsInferred;
  }

  public CaseSupply supply() {
    return supply;
  }

  public Judge judge() {
    return judge;
  }

  /** Returns the sources that the problem itself provides. */
  public List<CaseSource> ownSources() {
    return ownSources;
  }

  /** Returns the sources without the test files, for a caller that runs the tests itself. */
  public List<CaseSource> sharedSources() {
    return sources().stream().filter(source -> !source.name().equals(JurySources.FILES)).toList();
  }

  public List<CaseSource> sources() {
    return Stream.of(ownSources, edits.map(InputEditor::sources).orElse(List.of()), ofTheCandidate)
        .flatMap(List::stream)
        .toList();
  }

  /** Returns a small edit of the parent, if one can be made. Each number gives a different edit. */
  public Optional<Case> near(Case parent, long number) throws IOException {
    return edits.isEmpty() || parent.isLarge()
        ? Optional.empty()
        : edits.get().near(parent, number);
  }

  /** Like {@link #near}, but moves one number of the input to where the answer changes. */
  public Optional<Case> atAThreshold(Case parent, long number) throws IOException {
    return edits.isEmpty() || parent.isLarge()
        ? Optional.empty()
        : edits.get().atAThreshold(parent, number);
  }

  public Optional<InputEditor> edits() {
    return edits;
  }

  /** A search on this machine, in which a step takes about the given time. */
  public Search searchOf(List<Search.Lane> lanes, SearchLimits limits, Duration step) {
    return new Search(
        new Schedule(lanes, limits, step), judge.scheduler(), supply.machine().clock());
  }

  TestResult measure(Program program, Case tried) throws IOException {
    return judge.referee().judge(program, tried.data(), judge.timeLimitMs());
  }

  /** Runs a program in a fast run, and throws a fault if the checker fails. */
  FastResult runFastOrThrow(Program program, Case tried, long timeoutMs) throws IOException {
    return judge.referee().runFast(program, tried.data(), !tried.isStored(), timeoutMs);
  }

  boolean passesFast(Program program, Case tried) throws IOException {
    FastResult result = runFastOrThrow(program, tried, judge.timeLimitMs());
    return result.passed() && result.ms() <= judge.timeLimitMs();
  }

  /**
   * Runs a program that may print anything in a fast run. If the checker fails, that is recorded as
   * a doubt, and the program passes.
   */
  public FastResult runFast(Program program, Case tried, long timeoutMs) throws IOException {
    return runFast(program, tried, timeoutMs, FastResult.PASSED);
  }

  private FastResult runFast(
      Program program, Case tried, long timeoutMs, FastResult ifTheCheckerBreaks)
      throws IOException {
    try {
      return runFastOrThrow(program, tried, timeoutMs);
    } catch (Fault fault) {
      supply.recordJuryError(fault);
      return ifTheCheckerBreaks;
    }
  }

  /**
   * Runs an accepted solution in a fast run, and caches the result. If the checker fails, the
   * solution does not pass.
   */
  public FastResult baseline(Program program, Case tried) throws IOException {
    Map<Path, FastResult> known =
        baselines.computeIfAbsent(tried, any -> new ConcurrentHashMap<>());
    FastResult result = known.get(program.folder());
    if (result == null) {
      result =
          runFast(program, tried, longestMs(), new FastResult(FastResult.Symptom.WRONG_ANSWER, 0));
      known.put(program.folder(), result);
    }
    return result;
  }

  /** Returns the time after which a run is certainly too slow. */
  public long longestMs() {
    return Limits.MARGIN * judge.timeLimitMs();
  }

  /**
   * Validates, answers and judges a case again, all in measured runs.
   *
   * @param seen the result of an earlier measured run on this case, if there is one
   */
  Optional<Failure> confirm(Program program, Case suspect, Optional<TestResult> seen)
      throws IOException {
    Optional<Case> valid = supply.confirmed(suspect);
    boolean sameAnswer = valid.isPresent() && valid.get().answer().matches(suspect.answer());
    Optional<Failure> failure =
        valid.isEmpty()
            ? Optional.empty()
            : Failure.inSeveralRuns(judge, program, valid.get(), seen.filter(any -> sameAnswer));
    return failure.isEmpty() ? failure : review.weigh(failure.get());
  }
}

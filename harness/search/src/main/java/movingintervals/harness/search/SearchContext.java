package movingintervals.harness.search;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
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
import movingintervals.harness.testset.TestCase;

/** All that it takes to find, confirm and shrink failures on one problem. */
public final class SearchContext {
  private final CaseSupply supply;
  private final Judge judge;
  private final List<CaseSource> ownSources;
  private final Optional<InputEditor> edits;
  private final FailureReview review;

  /** By the case, and then by the folder of the program. */
  private final Map<Case, Map<Path, FastResult>> baselines =
      Collections.synchronizedMap(new WeakHashMap<>());

  private final boolean limitIsInferred;

  /** The problem has its time limit by now. */
  public SearchContext(
      CaseSupply supply, Source candidate, SearchLimits searchLimits, boolean limitIsInferred)
      throws IOException {
    this.supply = supply;
    this.limitIsInferred = limitIsInferred;
    judge = Judge.on(supply.machine(), supply.problem());
    JurySources jury = new JurySources(supply);
    ownSources = jury.all();
    edits =
        supply.hasValidator()
            ? Optional.of(new InputEditor(supply, jury.calls(), candidate, searchLimits))
            : Optional.empty();
    review = new FailureReview(this, candidate.file());
  }

  /**
   * For many programs at once, each of which may get an input that another has had.
   *
   * @param constants a text from which the search takes numbers to try
   */
  public static SearchContext ofMany(
      JudgingMachine machine,
      Problem problem,
      List<TestCase> tests,
      TestSeed seed,
      Optional<String> group,
      Source constants,
      SearchLimits searchLimits)
      throws IOException {
    CaseSupply supply =
        new CaseSupply(
            machine,
            TimeLimit.settle(machine, problem, () -> tests),
            seed,
            Optional.empty(),
            group);
    SearchContext context =
        new SearchContext(supply, constants, searchLimits, problem.timing().inferred());
    context.edits.ifPresent(InputEditor::allowRepeats);
    return context;
  }

  /** Whether the time limit follows from the tests, and so may rise with new ones. */
  public boolean limitIsInferred() {
    return limitIsInferred;
  }

  public CaseSupply supply() {
    return supply;
  }

  public Judge judge() {
    return judge;
  }

  /** Those that the problem itself offers. */
  public List<CaseSource> ownSources() {
    return ownSources;
  }

  /** For many programs at once, whose caller has the problem's tests already. */
  public List<CaseSource> sharedSources() {
    return sources().stream().filter(source -> !source.name().equals(JurySources.FILES)).toList();
  }

  public List<CaseSource> sources() {
    return Stream.concat(
            ownSources.stream(), edits.map(InputEditor::sources).orElse(List.of()).stream())
        .toList();
  }

  /** A case that differs a little from this one, if one can be made. Each number gives another. */
  public Optional<Case> near(Case parent, long number) throws IOException {
    return edits.isEmpty() || parent.isLarge()
        ? Optional.empty()
        : edits.get().near(parent, number);
  }

  /** The same, with one number moved to where the answer changes. */
  public Optional<Case> atAThreshold(Case parent, long number) throws IOException {
    return edits.isEmpty() || parent.isLarge()
        ? Optional.empty()
        : edits.get().atAThreshold(parent, number);
  }

  Optional<InputEditor> edits() {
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

  /** A first look, in which a checker that breaks is a fault. */
  FastResult screenStrictly(Program program, Case tried, long patienceMs) throws IOException {
    return judge.referee().screen(program, tried.data(), !tried.isStored(), patienceMs);
  }

  boolean passesFast(Program program, Case tried) throws IOException {
    FastResult result = screenStrictly(program, tried, judge.timeLimitMs());
    return result.passed() && result.ms() <= judge.timeLimitMs();
  }

  /**
   * A first look at a program that may print anything. If the checker breaks, that is noted, and is
   * no failure of the program.
   */
  public FastResult screen(Program program, Case tried, long patienceMs) throws IOException {
    return screen(program, tried, patienceMs, FastResult.PASSED);
  }

  private FastResult screen(
      Program program, Case tried, long patienceMs, FastResult ifTheCheckerBreaks)
      throws IOException {
    try {
      return screenStrictly(program, tried, patienceMs);
    } catch (Fault fault) {
      supply.noteDoubt(fault);
      return ifTheCheckerBreaks;
    }
  }

  /**
   * A first look at an accepted solution, which is remembered. If the checker breaks, it has not
   * passed.
   */
  public FastResult baseline(Program program, Case tried) throws IOException {
    Map<Path, FastResult> known =
        baselines.computeIfAbsent(tried, any -> new ConcurrentHashMap<>());
    FastResult result = known.get(program.folder());
    if (result == null) {
      result =
          screen(program, tried, longestMs(), new FastResult(FastResult.Symptom.WRONG_ANSWER, 0));
      known.put(program.folder(), result);
    }
    return result;
  }

  /** A run that takes longer is too slow beyond doubt. */
  public long longestMs() {
    return Limits.MARGIN * judge.timeLimitMs();
  }

  /**
   * Validates, answers and judges a case again, all in measured runs.
   *
   * @param seen a measured run on this case that has been made already
   */
  Optional<Failure> confirm(Program program, Case suspect, Optional<TestResult> seen)
      throws IOException {
    Optional<Case> sound = supply.confirmed(suspect);
    boolean sameAnswer = sound.isPresent() && sound.get().answer().matches(suspect.answer());
    Optional<Failure> failure =
        sound.isEmpty()
            ? Optional.empty()
            : Failure.inSeveralRuns(judge, program, sound.get(), seen.filter(any -> sameAnswer));
    return failure.isEmpty() ? failure : review.weigh(failure.get());
  }
}

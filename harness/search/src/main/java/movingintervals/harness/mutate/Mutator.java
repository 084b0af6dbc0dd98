package movingintervals.harness.mutate;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build.Program;
import movingintervals.harness.machine.JudgingMachine;
import movingintervals.harness.mutate.MutateResult.Mutant;
import movingintervals.harness.mutate.MutateResult.Status;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.Search;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SearchLimits;
import movingintervals.harness.search.ShrinkResult;
import movingintervals.harness.search.Shrinker;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.testset.TestCase;

/**
 * One run of {@code mutate}. It has these steps:
 *
 * <ol>
 *   <li>Draw a fixed list of new inputs from the problem's own sources.
 *   <li>Make the mutants, and check that each original passes the tests and the new inputs.
 *   <li>Run each mutant on the tests until one kills it.
 *   <li>Run the survivors on the new inputs, the small ones first. A survivor that fails is a hole.
 *   <li>Shrink the input of each hole.
 * </ol>
 *
 * <p>The mutants run in fast runs, and the judge confirms each failure in a measured run. Only
 * shrinking has a time budget, so every mutant that is not discarded gets a {@link Status}.
 */
public final class Mutator implements Kills {
  private static final Duration SHRINK_TIME = Duration.ofSeconds(2);
  private static final Duration ALL_SHRINK_TIME = Duration.ofSeconds(10);

  private record Key(MutatedSolution original, Mutation mutation) {}

  private final SearchContext context;
  private final JudgingMachine machine;
  private final List<Case> tests;
  private final List<Case> searched;
  private final Map<Key, Failure> onTests = new ConcurrentHashMap<>();
  private final Map<Key, Failure> onNewInputs = new ConcurrentHashMap<>();
  private final Map<Key, Status> statuses = new ConcurrentHashMap<>();

  public Mutator(SearchContext context, List<TestCase> testFiles, int runs) throws IOException {
    this.context = context;
    machine = context.supply().machine();
    tests = Case.smallestFirst(testFiles);
    searched = CaseSource.draw(context.ownSources(), runs, machine.scheduler());
  }

  public MutateResult mutate(List<MutatedSolution> originals) throws IOException {
    Problem problem = context.supply().problem();
    for (MutatedSolution original : originals) {
      MutantPreparation.prepare(context, original, tests);
      requirePasses(original);
    }
    int mutations = originals.stream().mapToInt(original -> original.mutations().size()).sum();
    machine.progress().begin(problem.name(), Event.Stage.TRYING_MUTANTS, mutations);
    List<MutantSet> sets = new ArrayList<>();
    new MutantPreparation(
            context,
            new AcceptedSolutions(
                context, originals, problem.jury().usualOptions(), TimeBudget.UNLIMITED),
            this,
            sets)
        .run(originals, tests, TimeBudget.UNLIMITED, TimeBudget.UNLIMITED);
    search(sets, set -> set.laneOfOwnWork(1));
    // Small cases come first, because they are cheap and kill the most mutants.
    for (boolean large : List.of(false, true)) {
      List<Case> cases =
          searched.stream().filter(one -> one.isLarge() == large && !one.isStored()).toList();
      search(
          sets,
          set ->
              set.laneOf(
                  cases.size(),
                  large,
                  () -> 1,
                  (first, count, any) -> cases.subList((int) first, (int) first + count)));
    }
    sets.forEach(
        set ->
            set.alive()
                .forEach(
                    mutation -> statuses.put(new Key(set.original(), mutation), Status.SURVIVED)));
    List<Fault> faults = new ArrayList<>();
    List<Mutant> mutants = resultsOf(originals, faults);
    return new MutateResult(
        problem, mutants, mutations - mutants.size(), searched.size(), faults.stream().findFirst());
  }

  private void search(List<MutantSet> sets, Function<MutantSet, Search.Lane> lane)
      throws IOException {
    context
        .searchOf(sets.stream().map(lane).toList(), SearchLimits.NONE, CaseTarget.STEP)
        .run(
            () -> TimeBudget.UNLIMITED,
            () -> machine.progress().report(new Event.MutantsKilled(killedByTests())));
  }

  /** Returns the results in source order, and shrinks the inputs of holes while there is time. */
  private List<Mutant> resultsOf(List<MutatedSolution> originals, List<Fault> faults)
      throws IOException {
    List<Mutant> mutants = new ArrayList<>();
    for (MutatedSolution original : originals) {
      TimeBudget shrinking = machine.clock().budget(ALL_SHRINK_TIME);
      for (Mutation mutation : original.mutations()) {
        Key key = new Key(original, mutation);
        Status status = statuses.get(key);
        Optional<Failure> failure =
            Optional.ofNullable((status == Status.KILLED ? onTests : onNewInputs).get(key));
        if (status == Status.HOLE && shrinking.hasTime()) {
          ShrinkResult shrunk =
              new Shrinker(
                      context, original.programOf(mutation).orElseThrow(), failure.orElseThrow())
                  .shrink(SHRINK_TIME);
          shrunk.fault().ifPresent(faults::add);
          failure = Optional.of(shrunk.failure());
        }
        if (status != null) {
          mutants.add(new Mutant(original.name(), mutation, status, failure));
        }
      }
    }
    return mutants;
  }

  /**
   * Has the judge confirm the failure. On a new input, a mutant that is only a little too slow does
   * not count as wrong.
   */
  @Override
  public boolean counts(MutatedSolution original, Mutation mutation, Case killer, FastResult seen)
      throws IOException {
    Program mutant = original.programOf(mutation).orElseThrow();
    Optional<Failure> failure =
        killer.isStored()
            ? Failure.of(context.judge(), mutant, killer)
            : Failure.withMargin(context.judge(), mutant, killer);
    failure.ifPresent(
        found ->
            (killer.isStored() ? onTests : onNewInputs).put(new Key(original, mutation), found));
    return failure.isPresent();
  }

  @Override
  public void addKilledByATest(MutatedSolution original, Mutation mutation) {
    statuses.put(new Key(original, mutation), Status.KILLED);
  }

  @Override
  public void addHole(MutatedSolution original, Mutation mutation, Case killer, FastResult seen) {
    statuses.put(new Key(original, mutation), Status.HOLE);
  }

  @Override
  public int killedByTests() {
    return onTests.size();
  }

  /**
   * Throws if the original fails a case. Otherwise all its mutants would count as killed or as
   * holes.
   */
  private void requirePasses(MutatedSolution original) throws IOException {
    List<Case> cases = Stream.concat(tests.stream(), searched.stream()).toList();
    List<Boolean> passed =
        machine
            .scheduler()
            .map(cases, tried -> context.baseline(original.baseline(), tried).passed());
    for (int i = 0; i < cases.size(); i++) {
      Optional<Failure> failure =
          passed.get(i)
              ? Optional.empty()
              : Failure.of(context.judge(), original.program(), cases.get(i));
      if (failure.isPresent()) {
        TestResult result = failure.get().result();
        throw Fault.jury(
            original.name()
                + (original.name().equals(context.supply().problem().reference())
                    ? ": the reference"
                    : ": this accepted solution")
                + " itself gets "
                + result.verdict()
                + " on "
                + cases.get(i).origin()
                + " ("
                + result.message()
                + ")");
      }
    }
  }
}

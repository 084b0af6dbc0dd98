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
import movingintervals.harness.mutate.Mutation.Fate;
import movingintervals.harness.mutate.Mutation.Mutant;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Budget;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.CaseSource;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.search.Search;
import movingintervals.harness.search.Shrinker;
import movingintervals.harness.search.Shrunk;
import movingintervals.harness.support.Deadline;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.testset.TestCase;

/**
 * One run of {@code mutate}: every mutant on every test, and those that pass on a fixed list of new
 * inputs. The judge confirms each kill.
 */
public final class Mutator implements Kills {
  private static final Duration SHRINK_TIME = Duration.ofSeconds(2);
  private static final Duration ALL_SHRINK_TIME = Duration.ofSeconds(10);

  private record Key(Original original, Slip slip) {}

  private final Hunt hunt;
  private final JudgingMachine machine;
  private final List<Case> tests;
  private final List<Case> searched;
  private final Map<Key, Failure> onTests = new ConcurrentHashMap<>();
  private final Map<Key, Failure> onNewInputs = new ConcurrentHashMap<>();
  private final Map<Key, Fate> fates = new ConcurrentHashMap<>();

  public Mutator(Hunt hunt, List<TestCase> testFiles, int runs) throws IOException {
    this.hunt = hunt;
    machine = hunt.supply().machine();
    tests = Case.smallestFirst(testFiles);
    searched = CaseSource.draw(hunt.ownSources(), runs, machine.cores());
  }

  public Mutation mutate(List<Original> originals) throws IOException {
    Problem problem = hunt.supply().problem();
    for (Original original : originals) {
      Breeding.prepare(hunt, original, tests);
      requireSound(original);
    }
    int slips = originals.stream().mapToInt(original -> original.slips().size()).sum();
    machine.progress().begin(problem.name(), Event.Stage.TRYING_MUTANTS, slips);
    List<Brood> sets = new ArrayList<>();
    new Breeding(
            hunt,
            new AcceptedSolutions(hunt, originals, problem.jury().usualOptions(), Deadline.NEVER),
            this,
            sets)
        .run(originals, tests, Deadline.NEVER, Deadline.NEVER);
    search(sets, set -> set.laneOfOwnWork(1));
    // Small cases come first, as they cost little and kill most.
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
                .forEach(slip -> fates.put(new Key(set.original(), slip), Fate.NOT_TOLD_APART)));
    List<Fault> faults = new ArrayList<>();
    List<Mutant> mutants = resultsOf(originals, faults);
    return new Mutation(
        problem, mutants, slips - mutants.size(), searched.size(), faults.stream().findFirst());
  }

  private void search(List<Brood> sets, Function<Brood, Search.Lane> lane) throws IOException {
    hunt.searchOf(sets.stream().map(lane).toList(), Budget.NONE, CaseTarget.STEP)
        .run(
            () -> Deadline.NEVER,
            () -> machine.progress().report(new Event.MutantsKilled(killedByTests())));
  }

  /** In the order of the text, with the input of each hole shrunk. */
  private List<Mutant> resultsOf(List<Original> originals, List<Fault> faults) throws IOException {
    List<Mutant> mutants = new ArrayList<>();
    for (Original original : originals) {
      Deadline shrinking = machine.clock().budget(ALL_SHRINK_TIME);
      for (Slip slip : original.slips()) {
        Key key = new Key(original, slip);
        Fate fate = fates.get(key);
        Optional<Failure> failure =
            Optional.ofNullable((fate == Fate.KILLED ? onTests : onNewInputs).get(key));
        if (fate == Fate.HOLE && shrinking.isAhead()) {
          Shrunk shrunk =
              new Shrinker(hunt, original.programOf(slip).orElseThrow(), failure.orElseThrow())
                  .shrink(SHRINK_TIME);
          shrunk.fault().ifPresent(faults::add);
          failure = Optional.of(shrunk.failure());
        }
        if (fate != null) {
          mutants.add(new Mutant(original.name(), slip, fate, failure));
        }
      }
    }
    return mutants;
  }

  /**
   * On a new input, a mutant that is only a little slow is no more wrong than an accepted solution
   * is.
   */
  @Override
  public boolean counts(Original original, Slip slip, Case killer, FastResult seen)
      throws IOException {
    Program mutant = original.programOf(slip).orElseThrow();
    Optional<Failure> failure =
        killer.isStored()
            ? Failure.of(hunt.judge(), mutant, killer)
            : Failure.withMargin(hunt.judge(), mutant, killer);
    failure.ifPresent(
        found -> (killer.isStored() ? onTests : onNewInputs).put(new Key(original, slip), found));
    return failure.isPresent();
  }

  @Override
  public void addKilledByATest(Original original, Slip slip) {
    fates.put(new Key(original, slip), Fate.KILLED);
  }

  @Override
  public void addHole(Original original, Slip slip, Case killer, FastResult seen) {
    fates.put(new Key(original, slip), Fate.HOLE);
  }

  @Override
  public int killedByTests() {
    return onTests.size();
  }

  /** Mutants of a solution that fails would all count as killed, or as holes. */
  private void requireSound(Original original) throws IOException {
    List<Case> cases = Stream.concat(tests.stream(), searched.stream()).toList();
    List<Boolean> passed =
        machine.cores().map(cases, tried -> hunt.baseline(original.baseline(), tried).passed());
    for (int i = 0; i < cases.size(); i++) {
      Optional<Failure> failure =
          passed.get(i)
              ? Optional.empty()
              : Failure.of(hunt.judge(), original.program(), cases.get(i));
      if (failure.isPresent()) {
        TestResult result = failure.get().result();
        throw Fault.jury(
            original.name()
                + (original.name().equals(hunt.supply().problem().reference())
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

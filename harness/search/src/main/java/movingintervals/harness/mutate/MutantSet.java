package movingintervals.harness.mutate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.support.TimeBudget;

/** The mutants of one accepted solution that no case has killed so far. Thread-safe. */
public final class MutantSet implements CaseTarget {
  /**
   * A solution without live mutants still gets cases, because it may disagree with the reference.
   */
  private static final double WEIGHT_WITHOUT_MUTANTS = 0.2;

  private static final int TESTS_A_STEP = 6;
  private static final int KILLERS_TO_CATCH_UP_ON = 16;
  private static final int MUTATIONS_A_STEP = 16;

  /** If fewer mutants than this are alive, more are admitted before new cases are tried. */
  private static final int FEW_ALIVE = 24;

  /** A mutant that has passed fewer new inputs than this counts as untried, not as a survivor. */
  private static final int FEWEST_CASES = 20;

  private final MutatedSolution original;
  private final MutantRunner runner;
  private final AcceptedSolutions accepted;
  private final Kills kills;

  /** In this list and the next, the test with the latest kill comes first. */
  private final List<Case> quickTests;

  private final List<Case> slowTestsByKills;
  private final List<Case> slowTests;
  private final Queue<Mutation> waiting = new ConcurrentLinkedQueue<>();
  private final Set<Mutation> alive = ConcurrentHashMap.newKeySet();
  private final Map<Mutation, Integer> casesPassed = new ConcurrentHashMap<>();
  private final AtomicInteger slowTestsDone = new AtomicInteger();
  private final Random random = new Random(0);

  MutantSet(
      MutantRunner runner,
      AcceptedSolutions accepted,
      Kills kills,
      List<Case> quickTests,
      List<Case> slowTests) {
    original = runner.original();
    this.runner = runner;
    this.accepted = accepted;
    this.kills = kills;
    this.quickTests = new ArrayList<>(quickTests);
    this.slowTests = slowTests;
    slowTestsByKills = new ArrayList<>(slowTests);
  }

  MutatedSolution original() {
    return original;
  }

  public Set<Mutation> alive() {
    return Collections.unmodifiableSet(alive);
  }

  /** Returns how many live mutants have run on too few new inputs. */
  public int triedOnFewInputs() {
    return (int)
        alive.stream()
            .filter(mutation -> casesPassed.getOrDefault(mutation, 0) < FEWEST_CASES)
            .count();
  }

  /** Returns how many mutants have not been run at all. */
  public int waiting() {
    return waiting.size();
  }

  /**
   * Runs the mutants on the quick tests, and keeps those that pass. When the time is up, the
   * remaining mutants go to the waiting queue.
   */
  void admit(List<Mutation> mutations, TimeBudget budget) throws IOException {
    for (Mutation mutation : mutations) {
      if (!budget.hasTime()) {
        waiting.add(mutation);
      } else if (passes(mutation, quickTests, budget)) {
        alive.add(mutation);
      }
    }
  }

  @Override
  public double weight() {
    if (!accepted.members().contains(original)) {
      return 0;
    }
    boolean hasWork = !alive.isEmpty() || !waiting.isEmpty();
    return hasWork && !accepted.isSkippedAsSlow(original)
        ? 1
        : accepted.members().size() > 1 ? WEIGHT_WITHOUT_MUTANTS : 0;
  }

  @Override
  public void tryOn(List<Case> cases, TimeBudget budget) throws IOException {
    if (alive.size() < FEW_ALIVE && hasCheapMutationsWaiting()) {
      admitMore(budget);
    }
    List<Case> passed = new ArrayList<>();
    for (Case tried : cases) {
      if (budget.hasTime() && accepted.passes(original, tried)) {
        passed.add(tried);
      }
    }
    // Shuffle to get different groups each time, because one mutation in a group can hide another.
    List<Mutation> mutations = new ArrayList<>(alive);
    Collections.shuffle(mutations, random);
    runTogether(mutations, passed, budget);
  }

  /** Admits waiting mutants, and runs the live mutants on the slow tests. */
  @Override
  public boolean doOwnWork(TimeBudget budget) throws IOException {
    if (hasCheapMutationsWaiting()) {
      admitMore(budget);
      return true;
    }
    int from = Math.min(slowTests.size(), slowTestsDone.getAndAdd(TESTS_A_STEP));
    int to = Math.min(slowTests.size(), from + TESTS_A_STEP);
    tryOn(slowTests.subList(from, to), budget);
    if (!waiting.isEmpty()) {
      admitMore(budget);
    }
    return !waiting.isEmpty() || (to < slowTests.size() && !alive.isEmpty());
  }

  private boolean hasCheapMutationsWaiting() {
    return waiting.stream().anyMatch(original::isCheap);
  }

  private void admitMore(TimeBudget budget) throws IOException {
    // A mutant that needs a compiler process takes as long as many others, so take only one.
    List<Mutation> next =
        hasCheapMutationsWaiting()
            ? waiting.stream().filter(original::isCheap).limit(MUTATIONS_A_STEP).toList()
            : waiting.stream().limit(1).toList();
    // Another thread may have taken some of them.
    List<Mutation> taken = next.stream().filter(waiting::remove).toList();
    admit(taken, budget);
    // Run the new mutants on the killing inputs that the older mutants have already seen.
    List<Case> killers =
        new ArrayList<>(
            kills.killers().stream()
                .filter(one -> !one.isLarge())
                .limit(KILLERS_TO_CATCH_UP_ON)
                .toList());
    runTogether(taken.stream().filter(alive::contains).toList(), killers, budget);
  }

  /**
   * Whether the mutant passes the tests. It is also false if the mutant does not compile, or if
   * time runs out.
   */
  private boolean passes(Mutation mutation, List<Case> tests, TimeBudget budget)
      throws IOException {
    List<Case> killers = new ArrayList<>();
    List<Mutation> survivors =
        runner.oneByOne(
            List.of(mutation),
            copyOf(tests),
            budget,
            (same, test, seen) ->
                kills.counts(original, mutation, test, seen) && killers.add(test));
    if (!killers.isEmpty()) {
      moveToFront(killers.get(0), tests);
      kills.addKilledByATest(original, mutation);
    } else if (survivors.isEmpty() && !budget.hasTime()) {
      kills.addUntried();
    }
    return !survivors.isEmpty();
  }

  private synchronized List<Case> copyOf(List<Case> tests) {
    return new ArrayList<>(tests);
  }

  private synchronized void moveToFront(Case killer, List<Case> tests) {
    tests.add(0, tests.remove(tests.indexOf(killer)));
  }

  private void runTogether(List<Mutation> mutations, List<Case> cases, TimeBudget budget)
      throws IOException {
    int fresh = (int) cases.stream().filter(one -> !one.isStored()).count();
    runner
        .together(
            mutations,
            cases,
            budget,
            (mutation, killer, seen) -> isKilled(mutation, killer, seen, budget))
        .forEach(mutation -> casesPassed.merge(mutation, fresh, Integer::sum));
  }

  /**
   * Handles a failure of a mutant, and returns whether the mutant is killed. The slow tests are
   * expensive, so a mutant must run on all of them only after it has failed a new input.
   */
  private boolean isKilled(Mutation mutation, Case killer, FastResult seen, TimeBudget budget)
      throws IOException {
    if (!alive.contains(mutation)) {
      return true;
    }
    if (!kills.counts(original, mutation, killer, seen)) {
      return false;
    }
    if (alive.remove(mutation)) {
      if (killer.isStored()) {
        kills.addKilledByATest(original, mutation);
      } else if (slowTests.isEmpty() || passes(mutation, slowTestsByKills, budget)) {
        kills.addHole(original, mutation, killer, seen);
      }
    }
    return true;
  }
}

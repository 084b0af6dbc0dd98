package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.mutate.Kills;
import movingintervals.harness.mutate.MutatedSolution;
import movingintervals.harness.mutate.Mutation;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.SearchContext;

/** What the hunt has found so far. Thread-safe. */
final class Findings implements Kills {
  private static final int MANY_HOLES = 20;
  private static final int FEW_TESTS = 10;

  private final SearchContext context;
  private final AcceptedSolutions accepted;
  private final int tests;
  private final List<Hole> confirmed = new ArrayList<>();
  private final List<PossibleHole> holes = new ArrayList<>();
  private final List<Case> killers = new ArrayList<>();

  private int killedByTests;
  private int untried;
  private final List<String> unmutated = new ArrayList<>();

  Findings(SearchContext context, AcceptedSolutions accepted, int tests) {
    this.context = context;
    this.accepted = accepted;
    this.tests = tests;
  }

  /** Whether so much gets through that the mutants are only a sample of it. */
  synchronized boolean showWeakTests() {
    long mutants =
        holes.stream().filter(hole -> hole.suspect().isMutant() && !hole.timedOut()).count();
    return mutants >= (tests < FEW_TESTS ? 2 : MANY_HOLES);
  }

  synchronized void add(PossibleHole hole) {
    holes.add(hole);
    if (!killers.contains(hole.killer())) {
      killers.add(hole.killer());
    }
  }

  /** For a suspect whose failure the judge has seen already. */
  synchronized void add(Hole hole) {
    confirmed.add(hole);
    add(hole.asPossibleHole());
  }

  synchronized List<Hole> confirmed() {
    return List.copyOf(confirmed);
  }

  /**
   * A mutant that outlasts our patience on a small test is endless, but on a large one it may be
   * only slow.
   */
  @Override
  public boolean counts(MutatedSolution original, Mutation mutation, Case killer, FastResult seen)
      throws IOException {
    return killer.isStored()
        ? !seen.timedOut()
            || !killer.isLarge()
            || Failure.of(context.judge(), original.programOf(mutation).orElseThrow(), killer)
                .isPresent()
        : accepted.agreeOn(killer);
  }

  @Override
  public void addHole(MutatedSolution original, Mutation mutation, Case killer, FastResult seen)
      throws IOException {
    add(
        new PossibleHole(
            new Suspect(
                original.describe(mutation),
                original.programOf(mutation).orElseThrow(),
                Optional.of(original)),
            killer,
            seen.timedOut()));
  }

  @Override
  public synchronized void addKilledByATest(MutatedSolution original, Mutation mutation) {
    killedByTests++;
  }

  @Override
  public synchronized void addUntried() {
    untried++;
  }

  @Override
  public synchronized void addUnmutated(MutatedSolution original) {
    unmutated.add(original.name());
  }

  synchronized List<String> unmutated() {
    return List.copyOf(unmutated);
  }

  synchronized int untried() {
    return untried;
  }

  /** In the order in which they were found, so the hardest to find come last. */
  synchronized List<PossibleHole> holes() {
    return List.copyOf(holes);
  }

  @Override
  public synchronized List<Case> killers() {
    return List.copyOf(killers);
  }

  @Override
  public synchronized int killedByTests() {
    return killedByTests;
  }
}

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

/** What the search of {@code harden} has found so far. Thread-safe. */
final class Findings implements Kills {

  private final SearchContext context;
  private final AcceptedSolutions accepted;
  private final List<Hole> confirmed = new ArrayList<>();
  private final List<PossibleHole> holes = new ArrayList<>();
  private final List<Case> killers = new ArrayList<>();
  private final List<Case> notable = new ArrayList<>();

  private int killedByTests;
  private int untried;
  private final List<String> unmutated = new ArrayList<>();

  Findings(SearchContext context, AcceptedSolutions accepted) {
    this.context = context;
    this.accepted = accepted;
  }

  synchronized void add(PossibleHole hole) {
    holes.add(hole);
    if (!killers.contains(hole.killer())) {
      killers.add(hole.killer());
      addNotable(hole.killer());
    }
  }

  /** Adds an input that every program should meet. */
  synchronized void addNotable(Case input) {
    notable.add(input);
  }

  /** At most so many of those inputs, from this position on. */
  synchronized List<Case> notable(int from, int count) {
    return List.copyOf(
        notable.subList(Math.min(from, notable.size()), Math.min(notable.size(), from + count)));
  }

  /** Adds a hole that the judge has already confirmed. */
  synchronized void add(Hole hole) {
    confirmed.add(hole);
    add(hole.asPossibleHole());
  }

  synchronized List<Hole> confirmed() {
    return List.copyOf(confirmed);
  }

  /**
   * Accepts a kill by a test from the fast run alone, except for a time-out on a large test. There
   * the mutant may be only slow and not in an endless loop, so the judge decides. A kill by a new
   * input counts if the accepted solutions agree on that input.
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

  /** Returns the holes in the order in which they were found, so the hardest to find come last. */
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

package movingintervals.harness.harden;

import java.util.ArrayList;
import java.util.List;
import movingintervals.harness.fastpath.Case;

/** What the hunt has found so far. Thread-safe. */
final class Findings {
  private static final int MANY_HOLES = 20;
  private static final int FEW_TESTS = 10;

  private final int tests;
  private final List<Hole> holes = new ArrayList<>();
  private final List<Case> killers = new ArrayList<>();

  private int killedByTests;
  private int untried;
  private final List<String> unmutated = new ArrayList<>();

  Findings(int tests) {
    this.tests = tests;
  }

  /** Whether so much gets through that the mutants are only a sample of it. */
  synchronized boolean showThinTests() {
    long mutants =
        holes.stream().filter(hole -> hole.suspect().isMutant() && !hole.isDear()).count();
    return mutants >= (tests < FEW_TESTS ? 2 : MANY_HOLES);
  }

  synchronized void add(Hole hole) {
    holes.add(hole);
    if (!killers.contains(hole.killer())) {
      killers.add(hole.killer());
    }
  }

  synchronized void noteKillByATest() {
    killedByTests++;
  }

  synchronized void noteUntried() {
    untried++;
  }

  synchronized void noteUnmutated(String solution) {
    unmutated.add(solution);
  }

  synchronized List<String> unmutated() {
    return List.copyOf(unmutated);
  }

  synchronized int untried() {
    return untried;
  }

  /** In the order in which they were found, so the hardest to find come last. */
  synchronized List<Hole> holes() {
    return List.copyOf(holes);
  }

  synchronized List<Case> killers() {
    return List.copyOf(killers);
  }

  synchronized int killedByTests() {
    return killedByTests;
  }
}

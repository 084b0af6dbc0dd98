package movingintervals.harness.harden;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import movingintervals.harness.fastpath.Case;

/** What the hunt has found so far. Thread-safe. */
final class Findings {
  private static final int SPARES_OF_A_SOURCE = 8;

  private static final int MANY_HOLES = 20;
  private static final int FEW_TESTS = 10;

  private final int tests;
  private final List<Hole> holes = new ArrayList<>();
  private final List<Case> killers = new ArrayList<>();
  private final Map<String, Deque<Case>> spares = new LinkedHashMap<>();
  private int killedByTests;
  private int untried;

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

  synchronized int untried() {
    return untried;
  }

  /** Keeps the latest few cases of each source, whether or not they were the first to kill. */
  synchronized void noteDrawn(String source, Case drawn) {
    Deque<Case> latest = spares.computeIfAbsent(source, any -> new ArrayDeque<>());
    latest.addFirst(drawn);
    if (latest.size() > SPARES_OF_A_SOURCE) {
      latest.removeLast();
    }
  }

  /** In the order in which they were found, so the hardest to find come last. */
  synchronized List<Hole> holes() {
    return List.copyOf(holes);
  }

  synchronized List<Case> killers() {
    return List.copyOf(killers);
  }

  synchronized List<Case> spares() {
    return spares.values().stream().flatMap(Deque::stream).toList();
  }

  synchronized int killedByTests() {
    return killedByTests;
  }
}

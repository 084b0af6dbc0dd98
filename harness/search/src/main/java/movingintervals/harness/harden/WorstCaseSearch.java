package movingintervals.harness.harden;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import movingintervals.harness.input.draw.Drawer;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.mutate.CaseTarget;
import movingintervals.harness.mutate.MutatedSolution;
import movingintervals.harness.problem.ShapeSource;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SlowInputSearch;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.TimeBudget;

/**
 * Looks for a shape on which an accepted solution is clearly slower than on every test, since the
 * time limit is chosen by the tests.
 */
final class WorstCaseSearch implements CaseTarget {
  private static final double WEIGHT = 0.5;
  private static final int FULL_SIZE_TRIES = 4;
  private static final double CLEARLY_SLOWER = 1.4;

  /** A shorter run is mostly the start of a process. */
  private static final long LEAST_MS = 100;

  private final SearchContext context;
  private final AcceptedSolutions accepted;
  private final MutatedSolution solution;
  private final CoverageSearch traced;
  private final SlowInputSearch search;

  /** The tests that the slowest case has still to be compared with, the largest first. */
  private final Deque<Case> rivals = new ArrayDeque<>();

  private final AtomicBoolean isBusy = new AtomicBoolean();
  private volatile Optional<Case> slowest = Optional.empty();
  private volatile boolean isOver;
  private long slowestMs;

  /** The tests come with the smallest first. */
  WorstCaseSearch(
      SearchContext context,
      AcceptedSolutions accepted,
      MutatedSolution solution,
      CoverageSearch traced,
      List<Case> tests) {
    this.context = context;
    this.accepted = accepted;
    this.solution = solution;
    this.traced = traced;
    tests.forEach(rivals::addFirst);
    search = new SlowInputSearch(context, new Lazy<>(traced::tracer));
    isOver = context.edits().isEmpty();
  }

  @Override
  public double weight() {
    return isOver || !accepted.members().contains(solution) ? 0 : WEIGHT;
  }

  @Override
  public void tryOn(List<Case> cases, TimeBudget budget) throws IOException {
    for (Case tried : cases) {
      FastResult seen = run(tried);
      search.note(tried, seen.ms());
      if (!seen.passed()) {
        accepted.passes(solution, tried);
      } else if (seen.ms() > Math.max(LEAST_MS, slowestMs)) {
        slowestMs = seen.ms();
        slowest = Optional.of(tried);
      }
    }
  }

  @Override
  public boolean doOwnWork(TimeBudget budget) throws IOException {
    if (!traced.isSettled() || isBusy.getAndSet(true)) {
      return true;
    }
    try {
      if (search.draws() < FULL_SIZE_TRIES && search.hasShapes()) {
        tryOn(
            search.next(context.supply().machine().clock().budget(STEP)).stream().toList(), budget);
      } else if (slowest.isEmpty() || rivals.isEmpty()) {
        isOver = true;
      } else if (CLEARLY_SLOWER * run(rivals.remove()).ms() > slowestMs) {
        slowest = Optional.empty();
      }
    } finally {
      isBusy.set(false);
    }
    return !isOver;
  }

  private FastResult run(Case tried) throws IOException {
    return context.runFast(solution.program(), tried, context.longestMs());
  }

  /** The shape and the purpose of a test that is needed. A search that was cut short gives none. */
  Optional<Map.Entry<Drawer, String>> result() {
    return slowest
        .filter(any -> rivals.isEmpty())
        .flatMap(Case::generatorCall)
        .map(
            call ->
                Map.entry(
                    ((ShapeSource) call.source()).drawer(),
                    "The slowest input that was found for " + solution.name() + "."));
  }
}

package movingintervals.harness.harden;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.mutate.CaseTarget;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.AcceptedSolutions;
import movingintervals.harness.search.Case;
import movingintervals.harness.search.Failure;
import movingintervals.harness.search.SearchContext;
import movingintervals.harness.search.SlowInputSearch;
import movingintervals.harness.support.Lazy;
import movingintervals.harness.support.TimeBudget;
import movingintervals.harness.trace.Tracer;

/** Searches for an input that kills one submitted suspect, which passes the tests. */
final class SuspectSearch implements CaseTarget {
  private final SearchContext context;
  private final Suspect suspect;
  private final double weight;
  private final AcceptedSolutions accepted;
  private final Findings findings;
  private final long timeLimitMs;
  private final SlowInputSearch slowInputs;
  private final AtomicBoolean isOver = new AtomicBoolean();

  /**
   * The slowest input that took more than the time limit, but less than twice the limit. It may
   * pass on another machine, so the search continues.
   */
  private Optional<Case> slowest = Optional.empty();

  private long slowestMs;

  /** A failure on an input that cannot become a test. The search continues for a better input. */
  private Optional<Hole> unfit = Optional.empty();

  SuspectSearch(
      SearchContext context,
      Suspect suspect,
      double weight,
      AcceptedSolutions accepted,
      Findings findings) {
    this.context = context;
    this.suspect = suspect;
    this.weight = weight;
    this.accepted = accepted;
    this.findings = findings;
    timeLimitMs = context.judge().timeLimitMs();
    slowInputs =
        new SlowInputSearch(
            context,
            new Lazy<>(
                () ->
                    Tracer.of(
                        context.supply().machine(),
                        context.supply().problem(),
                        suspect.source().orElseThrow())));
  }

  Suspect suspect() {
    return suspect;
  }

  @Override
  public double weight() {
    return isOver.get() ? 0 : weight;
  }

  @Override
  public void tryOn(List<Case> cases, TimeBudget budget) throws IOException {
    for (Case tried : cases) {
      if (!isOver.get() && budget.hasTime()) {
        timeOn(tried);
      }
    }
  }

  @Override
  public boolean doOwnWork(TimeBudget budget) throws IOException {
    for (Case tried :
        slowInputs.next(context.supply().machine().clock().budget(STEP)).stream().toList()) {
      slowInputs.note(tried, timeOn(tried));
    }
    return slowInputs.hasShapes();
  }

  /** Ends the search. If no clear failure was found, it records one of the two weaker results. */
  synchronized void finish() {
    unfit.ifPresent(this::endWith);
    if (slowest.isPresent() && !suspect.isBarelyStopped() && !isOver.getAndSet(true)) {
      findings.add(new PossibleHole(suspect, slowest.get(), true));
    }
  }

  private long timeOn(Case tried) throws IOException {
    FastResult seen = suspect.runFast(tried, context);
    if (seen.passed() && (seen.ms() <= timeLimitMs || suspect.isBarelyStopped())) {
      return seen.ms();
    }
    if (!accepted.agreeOn(tried)) {
      return 0;
    }
    if (seen.passed()) {
      noteSlow(tried, seen.ms());
    } else {
      // The fast run already waited twice the limit, so the judge need not check the margin.
      Optional<Hole> hole =
          Failure.of(context.judge(), suspect.program(), tried)
              .map(failure -> new Hole(suspect, failure));
      if (hole.isPresent() && accepted.confirm(tried).isPresent()) {
        endWith(hole.get());
      } else {
        hole.filter(one -> one.verdict() != Verdict.TLE).ifPresent(this::noteUnfit);
      }
    }
    return seen.ms();
  }

  private synchronized void noteSlow(Case tried, long ms) {
    if (ms > slowestMs) {
      slowestMs = ms;
      slowest = Optional.of(tried);
    }
  }

  private synchronized void noteUnfit(Hole hole) {
    unfit = Optional.of(hole);
  }

  private void endWith(Hole hole) {
    if (!isOver.getAndSet(true)) {
      findings.add(hole);
    }
  }
}

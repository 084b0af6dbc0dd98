package movingintervals.harness.harden;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import movingintervals.harness.fastpath.BatchRunner;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.mutate.Sieve;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.search.Climb;
import movingintervals.harness.search.Hunt;
import movingintervals.harness.support.Deadline;

/** The hunt for one suspect that somebody wrote, and that passes the tests. */
final class Pursuit implements Quarry {
  private final Suspect suspect;
  private final double weight;
  private final Panel panel;
  private final Findings findings;
  private final long timeLimitMs;
  private final Climb climb;
  private final AtomicBoolean isOver = new AtomicBoolean();

  /**
   * A time-out that is not twice the limit may not hold on another machine, so the hunt goes on.
   */
  private Optional<Case> slowest = Optional.empty();

  private long slowestMs;

  /** The hunt goes on after a failure on an input that is no fit test, in case one is. */
  private Optional<Hole> unfit = Optional.empty();

  Pursuit(Hunt hunt, Suspect suspect, double weight, Panel panel, Findings findings) {
    this.suspect = suspect;
    this.weight = weight;
    this.panel = panel;
    this.findings = findings;
    timeLimitMs = hunt.judge().referee().limits().timeMs();
    climb = new Climb(hunt);
  }

  @Override
  public double weight() {
    return isOver.get() ? 0 : weight;
  }

  @Override
  public void tryOn(Sieve sieve, List<Case> cases, Deadline deadline) throws IOException {
    for (Case tried : cases) {
      if (!isOver.get() && deadline.isAhead()) {
        timeOn(sieve, tried);
      }
    }
  }

  @Override
  public boolean doChore(Sieve sieve, Deadline deadline) throws IOException {
    climb.step(tried -> timeOn(sieve, tried));
    return true;
  }

  /** Settles for less, where nothing better has come. */
  synchronized void finish() {
    unfit
        .or(() -> slowest.map(input -> new Hole(suspect, input, Verdict.TLE)))
        .ifPresent(this::endWith);
  }

  private long timeOn(Sieve sieve, Case tried) throws IOException {
    BatchRunner.Glance glance = sieve.glance(suspect.program(), tried, sieve.batch().longestMs());
    if (glance.passed() && glance.ms() <= timeLimitMs) {
      return glance.ms();
    }
    if (!panel.agreesOn(sieve, tried)) {
      return 0;
    }
    if (glance.passed()) {
      noteSlow(tried, glance.ms());
    } else {
      // Twice the limit has just gone by, so to see the limit passed is enough.
      Optional<Hole> hole =
          sieve
              .batch()
              .judged(suspect.program(), tried, 1)
              .map(failure -> new Hole(suspect, tried, failure.result().verdict()));
      if (hole.isPresent() && panel.confirm(tried).isPresent()) {
        endWith(hole.get());
      } else {
        hole.filter(one -> !one.isDear()).ifPresent(this::noteUnfit);
      }
    }
    return glance.ms();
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

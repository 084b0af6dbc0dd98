package movingintervals.harness.search;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import movingintervals.harness.fastpath.Case;
import movingintervals.harness.fastpath.CaseRunner;
import movingintervals.harness.fastpath.Failure;
import movingintervals.harness.problem.Draw;
import movingintervals.harness.problem.Problem;
import movingintervals.harness.problem.TestData;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.Progress;
import movingintervals.harness.support.Workers;
import movingintervals.harness.testset.CaseMaker;

/**
 * Looks for a smaller valid input that fails in the same way. It follows the problem's
 * simplifications, and where they are stuck it draws small cases afresh.
 */
public final class Shrinker {
  private static final Duration LONGEST_DRAW = Duration.ofMillis(1500);

  /** An input of so few numbers is not worth the wait for a fresh draw. */
  private static final int FEW_NUMBERS = 8;

  private static final int MANY_NUMBERS = 100;
  private static final int TRIES_IF_INTERMITTENT = 4;

  private final Problem problem;
  private final List<CaseSource> smallSources;
  private final CaseRunner runner;
  private final Progress progress;
  private final Failure original;
  private final List<Case> trail = new ArrayList<>();
  private long deadlineNanos;
  private long drawn;
  private boolean quick = true;
  private Optional<String> symptom = Optional.empty();
  private Case best;

  public Shrinker(
      Problem problem,
      List<CaseSource> sources,
      CaseRunner runner,
      Failure original,
      Progress progress) {
    this.problem = problem;
    this.smallSources =
        sources.stream()
            .filter(
                source -> source.count() == CaseSource.ENDLESS && source.numbers() < MANY_NUMBERS)
            .toList();
    this.runner = runner;
    this.original = original;
    this.progress = progress;
    this.best = original.failing();
  }

  public Shrunk shrink(Duration limit) throws IOException {
    Optional<Fault> fault = Optional.empty();
    try {
      if (!original.isAboutResources() && !limit.isZero()) {
        deadlineNanos = System.nanoTime() + limit.toNanos();
        descend();
      }
    } catch (RuntimeException e) {
      fault = Optional.of(whileShrinking(e));
    }
    try {
      return new Shrunk(smallestConfirmed(), fault);
    } catch (Fault e) {
      return new Shrunk(original, fault.or(() -> Optional.of(whileShrinking(e))));
    }
  }

  private static Fault whileShrinking(RuntimeException cause) {
    Fault fault =
        Fault.jury(
            "while shrinking: "
                + (cause instanceof Fault
                    ? cause.getMessage()
                    : "the jury's code crashed: " + cause));
    fault.initCause(cause);
    return fault;
  }

  private void descend() throws IOException {
    symptom = symptomOf(best);
    if (symptom.isEmpty()) {
      quick = false; // only the real judge sees this failure
      symptom = symptomOf(best);
    }
    if (symptom.isEmpty()) {
      return;
    }
    if (numbers(best.input()) > MANY_NUMBERS) {
      drawSmaller();
    }
    do {
      simplify();
    } while (numbers(best.input()) > FEW_NUMBERS && drawSmaller());
  }

  /** Backs off towards the original, in few steps, if the fast path has misled us. */
  private Failure smallestConfirmed() throws IOException {
    for (int kept = trail.size(); kept > 0; kept /= 2) {
      Optional<Failure> confirmed = Failure.confirm(trail.get(kept - 1), Optional.empty(), runner);
      if (confirmed.isPresent()
          && confirmed.get().result().verdict() == original.result().verdict()) {
        return confirmed.get();
      }
    }
    return original;
  }

  /** Goes round the steps, on from the last that worked, until a whole round gains nothing. */
  private void simplify() throws IOException {
    List<Supplier<Optional<String>>> steps = stepsFromBest();
    int next = 0;
    for (int fruitless = 0; fruitless < steps.size() && hasTime(deadlineNanos); fruitless++) {
      next %= steps.size();
      Optional<String> input = steps.get(next).get();
      Optional<TestData> valid =
          input.isEmpty()
              ? Optional.empty()
              : new CaseMaker(problem)
                  .ifValid(new Draw(Data.of(input.get()), "a shrunk input").with(best.options()));
      if (valid.isPresent()
          && adopt(
              new Case(input.get(), valid.get().answer().text(), best.origin(), best.options()))) {
        steps = stepsFromBest();
        fruitless = -1;
      } else {
        next++;
      }
    }
  }

  private boolean drawSmaller() throws IOException {
    long until = Math.min(deadlineNanos, System.nanoTime() + LONGEST_DRAW.toNanos());
    long toBeat = numbers(best.input());
    while (!smallSources.isEmpty() && hasTime(until)) {
      CaseSource source = smallSources.get((int) (drawn % smallSources.size()));
      // Counted down from the top, so as not to repeat what the search has passed.
      Case candidate = source.cases().apply(Long.MAX_VALUE - drawn++);
      if (numbers(candidate.input()) < toBeat && adopt(candidate)) {
        return true;
      }
    }
    return false;
  }

  private boolean adopt(Case candidate) throws IOException {
    if (!symptomOf(candidate).equals(symptom)) {
      return false;
    }
    best = candidate;
    // Large steps are not kept, so that memory stays flat.
    if (!trail.isEmpty() && numbers(trail.get(trail.size() - 1).input()) > MANY_NUMBERS) {
      trail.remove(trail.size() - 1);
    }
    trail.add(candidate);
    progress.status("shrinking: " + numbers(best.input()) + " numbers");
    return true;
  }

  private Optional<String> symptomOf(Case tried) throws IOException {
    Optional<String> found = Optional.empty();
    int tries = original.isIntermittent() ? TRIES_IF_INTERMITTENT : 1;
    for (; tries > 0 && found.isEmpty(); tries--) {
      found = (quick ? runner.quickly(tried) : runner.measured(tried)).symptom();
    }
    return found;
  }

  private List<Supplier<Optional<String>>> stepsFromBest() {
    return problem.jury().searchAids().simplifications(best.input()).toList();
  }

  private static boolean hasTime(long untilNanos) throws InterruptedIOException {
    Workers.requireNoInterrupt();
    return System.nanoTime() - untilNanos < 0;
  }

  private static long numbers(String input) {
    return input.chars().filter(c -> c == ' ' || c == '\n').count();
  }
}

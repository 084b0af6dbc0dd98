package movingintervals.harness.search;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import movingintervals.harness.judge.FastResult;
import movingintervals.harness.judge.TestResult;
import movingintervals.harness.language.Build;
import movingintervals.harness.problem.DrawnInput;
import movingintervals.harness.problem.Verdict;
import movingintervals.harness.support.Data;
import movingintervals.harness.support.Event;
import movingintervals.harness.support.Fault;
import movingintervals.harness.support.TimeBudget;
import org.apache.commons.lang3.ObjectUtils;

/**
 * Looks for a smaller valid input that fails in the same way. It follows the problem's own
 * simplifications and those of the inputs' structure, and where they are stuck it draws small cases
 * afresh.
 */
public final class Shrinker {
  private static final Duration LONGEST_DRAW = Duration.ofMillis(1500);

  /** An input of so few numbers is not worth the wait for a fresh draw. */
  private static final int FEW_NUMBERS = 8;

  private static final int MANY_NUMBERS = 100;
  private static final int TRIES_IF_INTERMITTENT = 4;

  /** Every edit goes down this order, so there is an end. */
  private static final Comparator<String> SIMPLER_FIRST =
      Comparator.comparingLong(Shrinker::numbers)
          .thenComparingInt(String::length)
          .thenComparing(Comparator.naturalOrder());

  private interface Step {
    Optional<Case> take() throws IOException;
  }

  private final SearchContext context;
  private final List<CaseSource> smallSources;
  private final Build.Program program;
  private final Failure original;
  private final List<Case> trail = new ArrayList<>();
  private final Set<Integer> tried = new HashSet<>();
  private TimeBudget budget = TimeBudget.SPENT;
  private long drawn;
  private boolean quick = true;

  private Case best;

  public Shrinker(SearchContext context, Build.Program program, Failure original) {
    this.context = context;
    smallSources =
        context.sources().stream()
            .filter(
                source -> source.count() == CaseSource.ENDLESS && source.numbers() < MANY_NUMBERS)
            .toList();
    this.program = program;
    this.original = original;
    best = original.failing();
  }

  public ShrinkResult shrink(Duration limit) throws IOException {
    Optional<Fault> fault = Optional.empty();
    try {
      if (!original.isAboutResources() && !limit.isZero()) {
        budget = context.supply().machine().clock().budget(limit);
        descend();
      }
    } catch (RuntimeException e) {
      fault = Optional.of(whileShrinking(e));
    }
    try {
      return new ShrinkResult(smallestConfirmed(), fault);
    } catch (Fault e) {
      return new ShrinkResult(original, fault.or(() -> Optional.of(whileShrinking(e))));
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
    // Some failures only the real judge sees.
    quick = best.isLarge() || original.isIntermittent() || !context.passesFast(program, best);
    if (numbers(best.text()) > MANY_NUMBERS) {
      drawSmaller();
    }
    do {
      simplify();
    } while ((numbers(best.text()) > FEW_NUMBERS || context.edits().isEmpty()) && drawSmaller());
  }

  /** Backs off towards the original, in few steps, if the fast path has misled us. */
  private Failure smallestConfirmed() throws IOException {
    for (int kept = trail.size(); kept > 0; kept /= 2) {
      Optional<Failure> confirmed = context.confirm(program, trail.get(kept - 1), Optional.empty());
      if (confirmed.isPresent()
          && confirmed.get().result().verdict() == original.result().verdict()) {
        return confirmed.get();
      }
    }
    return original;
  }

  /**
   * Goes round the steps, on from the last that worked, until a whole round gains nothing. A much
   * smaller input starts again from the boldest.
   */
  private void simplify() throws IOException {
    List<Step> steps = stepsFromBest();
    int next = 0;
    long lengthAtStart = best.bytes();
    for (int fruitless = 0; fruitless < steps.size() && budget.hasTime(); fruitless++) {
      next %= steps.size();
      Optional<Case> simpler = steps.get(next).take();
      if (simpler.isPresent() && adopt(simpler.get().shrunkFrom(best))) {
        steps = stepsFromBest();
        fruitless = -1;
        if (3L * best.bytes() < 2L * lengthAtStart) {
          next = 0;
          lengthAtStart = best.bytes();
        }
      } else {
        next++;
      }
    }
  }

  private boolean drawSmaller() throws IOException {
    for (int i = 0; i < smallSources.size() && budget.hasTime(); i++) {
      smallSources.get(i).preparation().run();
    }
    TimeBudget drawing =
        context.supply().machine().clock().budget(ObjectUtils.min(budget.left(), LONGEST_DRAW));
    while (!smallSources.isEmpty() && drawing.hasTime()) {
      CaseSource source = smallSources.get((int) (drawn % smallSources.size()));
      // Counted down from the top, so as not to repeat what the search has passed.
      Optional<Case> candidate =
          source.cases().apply(Long.MAX_VALUE - drawn++).filter(made -> isShorter(made.text()));
      if (candidate.isPresent() && adopt(candidate.get())) {
        return true;
      }
    }
    return false;
  }

  /** Where no step can follow a draw, fewer digits are a gain too. */
  private boolean isShorter(String input) {
    long gain = numbers(best.text()) - numbers(input);
    return gain > 0 || (gain == 0 && context.edits().isEmpty() && input.length() < best.bytes());
  }

  private boolean adopt(Case candidate) throws IOException {
    if (!failsAlike(candidate)) {
      return false;
    }
    best = candidate;
    // Large steps are not kept, so that memory stays flat.
    if (!trail.isEmpty() && numbers(trail.get(trail.size() - 1).text()) > MANY_NUMBERS) {
      trail.remove(trail.size() - 1);
    }
    trail.add(candidate);
    context.supply().machine().progress().report(new Event.InputShrunk(numbers(best.text())));
    return true;
  }

  private boolean failsAlike(Case given) throws IOException {
    for (int tries = original.isIntermittent() ? TRIES_IF_INTERMITTENT : 1; tries > 0; tries--) {
      if (quick && !given.isLarge()) {
        FastResult.Symptom seen =
            context.screenStrictly(program, given, context.judge().timeLimitMs()).symptom();
        if (seen == FastResult.Symptom.NONE) {
          continue;
        }
        boolean isAlike = seen == FastResult.Symptom.of(original.result().verdict());
        // Only a measured run tells one crash from another.
        if (!isAlike || seen != FastResult.Symptom.CRASH) {
          return isAlike;
        }
      }
      TestResult result = context.measure(program, given);
      if (!result.passed()) {
        return kindOf(result).equals(kindOf(original.result()));
      }
    }
    return false;
  }

  /** Crashes are told apart by their exception or signal, without its details. */
  private static String kindOf(TestResult result) {
    return result.verdict()
        + (result.verdict() == Verdict.RTE ? result.message().split("[:;]", 2)[0] : "");
  }

  private List<Step> stepsFromBest() throws IOException {
    CaseSupply supply = context.supply();
    List<Step> steps = new ArrayList<>();
    String text = best.text();
    supply
        .problem()
        .jury()
        .searchAids()
        .simplifications(text)
        .forEach(
            own ->
                steps.add(
                    () -> {
                      Optional<String> input = own.get().filter(one -> tried.add(one.hashCode()));
                      return input.isEmpty()
                          ? Optional.empty()
                          : supply.ifValid(drawOf(input.get()));
                    }));
    if (context.edits().isPresent()) {
      context
          .edits()
          .get()
          .simplifications(text)
          .forEach(
              edit ->
                  steps.add(
                      () -> {
                        String input = edit.get();
                        return SIMPLER_FIRST.compare(input, text) < 0 && tried.add(input.hashCode())
                            ? supply.tryInput(drawOf(input))
                            : Optional.empty();
                      }));
    }
    return steps;
  }

  private DrawnInput drawOf(String input) {
    return new DrawnInput(Data.of(input), "a shrunk input").with(best.options());
  }

  private static long numbers(String input) {
    return input.chars().filter(c -> c == ' ' || c == '\n').count();
  }
}
